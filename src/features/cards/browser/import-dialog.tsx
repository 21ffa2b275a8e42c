import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { TableDialog } from '#features/rosters/browser';
import { List, Row, Section, Tag, toast, useFirstItems } from '#platform/browser/ui';
import { type CardImportOptions, type CardImportResult, partsOf, READER_KINDS } from '../domain';
import { api } from './api';

const TONES = { added: 'green', blocked: 'red', unchanged: 'grey' } as const;

function Found({ result }: { result: CardImportResult }): ReactNode {
  const { t } = useTranslation('cards');
  const [shown, more] = useFirstItems(result.cards, 5);

  return (
    <Section title={t('import.found', { count: result.cards.length })} hint={t('import.counts', result)}>
      <List empty={t('none')}>
        {shown.map(({ row, name, key, outcome }) => (
          <Row
            key={row + key}
            title={name}
            detail={t(`names.${partsOf(key).kind}`, partsOf(key))}
            tag={<Tag tone={TONES[outcome]}>{t(`import.outcomes.${outcome}`)}</Tag>}
          />
        ))}
      </List>
      {more}
    </Section>
  );
}

export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('cards');

  return (
    <TableDialog<CardImportOptions, CardImportResult>
      title={t('import.title')}
      hint={t('import.hint')}
      preview={(body, query) => api.query('POST /cards/import/preview', { query, body })}
      choices={({ values, set }) => (
        <NativeSelect
          label={t('import.spelling')}
          data={[
            { value: '', label: t('import.asInFile') },
            ...READER_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) })),
          ]}
          value={values.spelling ?? ''}
          onChange={({ currentTarget }) => set({ spelling: READER_KINDS.find((kind) => kind === currentTarget.value) })}
        />
      )}
      isEmpty={({ cards }) => cards.length === 0}
      onSubmit={async (_result, body, query) =>
        toast(t('import.counts', await api.call('POST /cards/import', { query, body })))
      }
      onClose={onClose}
    >
      {(result) => <Found result={result} />}
    </TableDialog>
  );
}
