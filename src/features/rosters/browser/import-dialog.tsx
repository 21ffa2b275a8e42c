import { Button, Stack, Textarea } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TABLE_LIMITS } from '#core/table';
import { useOpenClass } from '#features/classes/browser';
import { createClient, PREVIEW } from '#platform/browser/api';
import { useFields } from '#platform/browser/state';
import { reasonText } from '#platform/browser/text';
import { Dialog, FileDrop, Form, Loaded, Notice, toast } from '#platform/browser/ui';
import type { RosterOptions, RosterResult, rosterContracts } from '../domain';
import { Outcome } from './outcome';
import { ReadingChoices } from './reading-choices';

const api = createClient<typeof rosterContracts>();

interface ListDialogProps {
  classId: string;
  /** A further step, which counts as part of the import. */
  onImported?(result: RosterResult, options: RosterOptions): Promise<unknown>;
  onClose(): void;
}

function Review({
  classId,
  file,
  onImported,
  onBack,
  onClose,
}: ListDialogProps & { file: Blob; onBack(): void }): ReactNode {
  const { t } = useTranslation(['rosters', 'classes']);
  const params = { id: classId };
  const { values: options, set } = useFields<RosterOptions>({});

  // These two change what is saved, but nothing that the preview shows.
  const { since: _since, removeMissing: _removeMissing, ...query } = options;
  const preview = useQuery({
    ...api.query('POST /classes/:id/roster/preview', { params, query, body: file }),
    ...PREVIEW,
    placeholderData: keepPreviousData,
  });

  async function submit(): Promise<void> {
    const result = await api.call('POST /classes/:id/roster', { params, query: options, body: file });

    await onImported?.(result, options);
    toast(t('imported', result));
  }

  return (
    <Form
      submitLabel={t('submit')}
      onSubmit={submit}
      onDone={onClose}
      onCancel={onBack}
      disabled={!preview.data?.result || preview.isFetching}
    >
      <Loaded query={preview}>
        {(data) => (
          <>
            {data.refusal && (
              <Notice tone="red" icon={IconAlertTriangle}>
                {reasonText(data.refusal)}
              </Notice>
            )}
            <ReadingChoices preview={data} options={options} onChange={set} />
            {data.result && <Outcome result={data.result} options={options} onChange={set} />}
          </>
        )}
      </Loaded>
    </Form>
  );
}

export function ListDialog(props: ListDialogProps): ReactNode {
  const { t } = useTranslation('rosters');
  const [file, setFile] = useState<Blob>();
  const [pasted, setPasted] = useState('');

  return (
    <Dialog title={t('title')} size="lg" onClose={props.onClose}>
      {file ? (
        <Review {...props} file={file} onBack={() => setFile(undefined)} />
      ) : (
        <Stack>
          <FileDrop hint={t('hint')} limit={TABLE_LIMITS.bytes} onFile={setFile} />
          <Textarea
            label={t('paste')}
            rows={4}
            wrap="off"
            value={pasted}
            onChange={(event) => setPasted(event.currentTarget.value)}
          />
          <Button variant="default" disabled={!pasted.trim()} onClick={() => setFile(new Blob([pasted]))}>
            {t('usePasted')}
          </Button>
        </Stack>
      )}
    </Dialog>
  );
}

/** Into the class whose page is open. */
export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  return <ListDialog classId={useOpenClass().id} onClose={onClose} />;
}
