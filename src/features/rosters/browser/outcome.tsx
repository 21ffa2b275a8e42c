import { Button, Checkbox, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, reasonText } from '#platform/browser/text';
import type { Resolution, RosterOptions, RosterResult } from '../domain';
import { FoundPeople } from './found-people';
import { SkippedRows } from './skipped-rows';

const ANSWERS = { 'same-person': 'samePerson', 'different-person': 'differentPerson' } as const;
const NAMES_SHOWN = 10;

interface OutcomeProps {
  result: RosterResult;
  options: RosterOptions;
  enrols?: boolean;
  onChange(changes: RosterOptions): void;
}

function Skipped({ result, options, onChange }: OutcomeProps): ReactNode {
  const { t } = useTranslation('rosters');
  const conflictsFirst = result.skipped.toSorted((a, b) => b.resolutions.length - a.resolutions.length);

  const resolve = (row: number, answer: Resolution): void =>
    onChange({ [ANSWERS[answer]]: [...(options[ANSWERS[answer]] ?? []), row] });

  const rows = conflictsFirst.map(({ row, reason, resolutions }) => ({
    row,
    reason,
    answers: resolutions.map((answer) => (
      <Button key={answer} variant="default" onClick={() => resolve(row, answer)}>
        {t(`answers.${answer}`)}
      </Button>
    )),
  }));

  return <SkippedRows rows={rows} />;
}

/** What the import would do, and the choices that change it. */
export function Outcome(props: OutcomeProps): ReactNode {
  const { result, options, onChange } = props;
  const { t } = useTranslation(['rosters', 'classes']);

  const missing = result.missing.map(({ name }) => name);

  return (
    <>
      <FoundPeople
        people={result.people.map(({ name, externalId, email, group, warning, outcome }) => ({
          name,
          outcome,
          detail: dotted(externalId, email, group, warning && reasonText(warning)),
        }))}
      />
      <Skipped {...props} />
      {missing.length > 0 && (
        <Checkbox
          label={t('removeMissing', { count: missing.length })}
          description={missing.slice(0, NAMES_SHOWN).join(', ') + (missing.length > NAMES_SHOWN ? '…' : '')}
          checked={options.removeMissing ?? false}
          onChange={(event) => onChange({ removeMissing: event.currentTarget.checked })}
        />
      )}
      {props.enrols && result.added > 0 && (
        <TextInput
          type="date"
          label={t('classes:members.since')}
          description={t('classes:members.sinceHint')}
          value={options.since ?? ''}
          onChange={(event) => onChange({ since: event.currentTarget.value || undefined })}
        />
      )}
    </>
  );
}
