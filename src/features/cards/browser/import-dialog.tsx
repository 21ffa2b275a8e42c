import { NativeSelect } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TABLE_LIMITS } from '#core/table';
import { FileChoices, SkippedRows } from '#features/rosters/browser';
import { PREVIEW } from '#platform/browser/api';
import { useFields } from '#platform/browser/state';
import { reasonText } from '#platform/browser/text';
import {
  Columns,
  Dialog,
  FileDrop,
  Form,
  List,
  Loaded,
  Notice,
  Row,
  Section,
  Tag,
  toast,
  useFirstItems,
} from '#platform/browser/ui';
import { type CardImportOptions, type CardImportResult, partsOf, READER_KINDS } from '../domain';
import { api } from './api';

const TONES = { added: 'green', blocked: 'red', unchanged: 'grey' } as const;

function Found({ result }: { result: CardImportResult }): ReactNode {
  const { t } = useTranslation('cards');
  const [shown, more] = useFirstItems(result.cards, 5);

  return (
    <>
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
      <SkippedRows rows={result.skipped} />
    </>
  );
}

function Review({ body, onBack, onClose }: { body: Blob; onBack(): void; onClose(): void }): ReactNode {
  const { t } = useTranslation('cards');
  const { values: query, set } = useFields<CardImportOptions>({});

  const preview = useQuery({
    ...api.query('POST /cards/import/preview', { query, body }),
    ...PREVIEW,
    placeholderData: keepPreviousData,
  });

  return (
    <Form
      submitLabel={t('import.submit')}
      disabled={!preview.data?.result?.cards.length || preview.isFetching}
      onSubmit={async () => toast(t('import.counts', await api.call('POST /cards/import', { query, body })))}
      onDone={onClose}
      onCancel={onBack}
    >
      <Loaded query={preview}>
        {({ result, refusal, ...reading }) => (
          <>
            {refusal && (
              <Notice tone="red" icon={IconAlertTriangle}>
                {reasonText(refusal)}
              </Notice>
            )}
            <Columns min={200}>
              <NativeSelect
                label={t('import.spelling')}
                data={[
                  { value: '', label: t('import.asInFile') },
                  ...READER_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) })),
                ]}
                value={query.spelling ?? ''}
                onChange={({ currentTarget }) =>
                  set({ spelling: READER_KINDS.find((kind) => kind === currentTarget.value) })
                }
              />
              <FileChoices reading={reading} options={query} onChange={set} />
            </Columns>
            {result && <Found result={result} />}
          </>
        )}
      </Loaded>
    </Form>
  );
}

export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('cards');
  const [file, setFile] = useState<Blob>();

  return (
    <Dialog title={t('import.title')} size="lg" onClose={onClose}>
      {file ? (
        <Review body={file} onBack={() => setFile(undefined)} onClose={onClose} />
      ) : (
        <FileDrop hint={t('import.hint')} limit={TABLE_LIMITS.bytes} onFile={setFile} />
      )}
    </Dialog>
  );
}
