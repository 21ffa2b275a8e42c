import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DateOrderSelect, TableDialog } from '#features/rosters/browser';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Row, Section, Tag, toast, useFirstItems } from '#platform/browser/ui';
import type { FeeFileOptions, FeeImport } from '../domain';
import { api } from './api';
import { KINDS } from './record-dialog';
import { money } from './words';

function Found({ lines, known, currency }: FeeImport & { currency: string }): ReactNode {
  const { t } = useTranslation('fees');
  const formats = useFormats();
  const [shown, more] = useFirstItems(lines, 8);
  const totals = KINDS.map(
    (kind) =>
      lines.some((line) => line.kind === kind) &&
      `${t(`kinds.${kind}`)}: ${money(
        lines.reduce((sum, line) => sum + (line.kind === kind ? line.amount : 0), 0),
        currency,
      )}`,
  );

  return (
    <Section
      title={t('import.found', { count: lines.length })}
      hint={dotted(...totals, known > 0 && t('import.known', { count: known }))}
    >
      <List empty={t('import.nothing')}>
        {shown.map(({ row, person, kind, day, description, amount }) => (
          <Row
            key={row}
            title={person.name}
            detail={dotted(t(`kinds.${kind}`), formats.day(day), description)}
            tag={<Tag>{money(amount, currency)}</Tag>}
          />
        ))}
      </List>
      {more}
    </Section>
  );
}

export function ImportDialog({ currency, onClose }: { currency: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('fees');
  const asInFile = { value: '', label: t('import.asInFile') };

  return (
    <TableDialog<FeeFileOptions, FeeImport>
      title={t('import.title')}
      hint={t('import.hint')}
      preview={(body, query) => api.query('POST /fee-imports/preview', { query, body })}
      choices={({ values, set }) => (
        <>
          <NativeSelect
            label={t('kind')}
            data={[asInFile, ...KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))]}
            value={values.kind ?? ''}
            onChange={({ currentTarget }) => set({ kind: KINDS.find((kind) => kind === currentTarget.value) })}
          />
          <DateOrderSelect value={values.dateOrder} onChange={(dateOrder) => set({ dateOrder })} />
        </>
      )}
      onSubmit={async (_result, body, query) =>
        toast(t('import.found', { count: (await api.call('POST /fee-imports', { query, body })).lines.length }))
      }
      onClose={onClose}
    >
      {(result) => <Found {...result} currency={currency} />}
    </TableDialog>
  );
}
