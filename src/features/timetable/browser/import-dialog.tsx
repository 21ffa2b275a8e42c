import { Checkbox, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { TableDialog } from '#features/rosters/browser';
import type { Fields } from '#platform/browser/state';
import { List, Row, Section, toast } from '#platform/browser/ui';
import type { Structure, WeekOptions, WeekResult } from '../domain';
import { api } from './api';
import { choicesOf } from './choices';
import { Figures } from './figures';
import { Clashes } from './notices';

const NAMES_SHOWN = 12;

interface ImportProps {
  yearId: string;
  structure: Structure;
  onClose(): void;
}

function Outcome({ result }: { result: WeekResult }): ReactNode {
  const { t } = useTranslation('timetable');
  const { lessons, added, updated, restaffed, created } = result;
  const kinds = (['homeGroups', 'courses', 'classes'] as const).filter((kind) => created[kind].length > 0);

  return (
    <Section title={t('import.found', { count: lessons })}>
      <Figures
        figures={[
          [t('counts.added'), added],
          [t('counts.updated'), updated],
          [t('counts.unchanged'), lessons - added - updated],
        ]}
      />
      {(kinds.length > 0 || restaffed > 0) && (
        <List>
          {kinds.map((kind) => (
            <Row
              key={kind}
              title={t(`import.${kind}`, { count: created[kind].length })}
              detail={created[kind].slice(0, NAMES_SHOWN).join(', ') + (created[kind].length > NAMES_SHOWN ? '…' : '')}
            />
          ))}
          {restaffed > 0 && <Row title={t('import.restaffed', { count: restaffed })} />}
        </List>
      )}
    </Section>
  );
}

export function ImportDialog({ yearId, structure, onClose }: ImportProps): ReactNode {
  const { t } = useTranslation('timetable');
  const params = { id: yearId };

  async function submit(_result: WeekResult, body: Blob, query: WeekOptions): Promise<void> {
    toast(t('import.done', await api.call('POST /school-years/:id/timetable', { params, query, body })));
  }

  function fallback(kind: 'plan' | 'shift', { values, set }: Fields<WeekOptions>): ReactNode {
    const choices = choicesOf(structure[`${kind}s`]);

    return (
      choices.length > 1 && (
        <NativeSelect
          label={t(`import.${kind}`)}
          data={[{ value: '', label: t('import.asInFile') }, ...choices]}
          value={values[kind] ?? ''}
          onChange={(event) => set({ [kind]: event.currentTarget.value || undefined })}
        />
      )
    );
  }

  return (
    <TableDialog<WeekOptions, WeekResult>
      title={t('import.title')}
      hint={t('import.hint')}
      preview={(body, query) => api.query('POST /school-years/:id/timetable/preview', { params, query, body })}
      choices={(options) => (
        <>
          {fallback('plan', options)}
          {fallback('shift', options)}
        </>
      )}
      isEmpty={({ lessons }) => lessons === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      {(result, { values, set }) => (
        <>
          <Outcome result={result} />
          {(result.missing > 0 || result.restaffed > 0 || values.removeMissing) && (
            <Checkbox
              label={t('import.removeMissing')}
              description={t('import.missing', { count: result.missing })}
              checked={values.removeMissing ?? false}
              onChange={(event) => set({ removeMissing: event.currentTarget.checked })}
            />
          )}
          <Clashes clashes={result.clashes} />
        </>
      )}
    </TableDialog>
  );
}
