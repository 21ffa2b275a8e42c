import { Button, Checkbox, Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, reasonText } from '#platform/browser/text';
import { List, Row, Section, Tag, useFirstItems } from '#platform/browser/ui';
import type { Resolution, RosterOptions, RosterResult } from '../domain';
import { SkippedRows } from './skipped-rows';

const TONES = { added: 'green', updated: 'blue', unchanged: 'grey' } as const;
const ANSWERS = { 'same-person': 'samePerson', 'different-person': 'differentPerson' } as const;
const NAMES_SHOWN = 10;

interface OutcomeProps {
  result: RosterResult;
  options: RosterOptions;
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
  const [people, more] = useFirstItems(result.people, 6);

  const missing = result.missing.map(({ name }) => name);
  const countOf = (outcome: string): number => result.people.filter((person) => person.outcome === outcome).length;

  return (
    <>
      <Section title={t('found', { count: result.people.length })}>
        <Group gap={6}>
          {(['added', 'updated', 'unchanged'] as const).map((outcome) => (
            <Tag key={outcome} tone={TONES[outcome]}>{`${t(`outcomes.${outcome}`)} ${countOf(outcome)}`}</Tag>
          ))}
        </Group>
        {people.length > 0 && (
          <List>
            {people.map(({ row, name, externalId, email, group, warning, outcome }) => (
              <Row
                key={row}
                title={name}
                detail={dotted(externalId, email, group, warning && reasonText(warning))}
                tag={<Tag tone={TONES[outcome]}>{t(`outcomes.${outcome}`)}</Tag>}
              />
            ))}
          </List>
        )}
        {more}
      </Section>
      <Skipped {...props} />
      {missing.length > 0 && (
        <Checkbox
          label={t('removeMissing', { count: missing.length })}
          description={missing.slice(0, NAMES_SHOWN).join(', ') + (missing.length > NAMES_SHOWN ? '…' : '')}
          checked={options.removeMissing ?? false}
          onChange={(event) => onChange({ removeMissing: event.currentTarget.checked })}
        />
      )}
      {result.added > 0 && (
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
