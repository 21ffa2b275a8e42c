import { Button, Stack, Textarea } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TABLE_LIMITS } from '#core/table';
import { PREVIEW } from '#platform/browser/api';
import { useFields } from '#platform/browser/state';
import { reasonText } from '#platform/browser/text';
import { Dialog, FileDrop, Form, Loaded, Notice } from '#platform/browser/ui';
import type { RosterOptions, RosterPreview } from '../domain';
import { Outcome } from './outcome';
import { ReadingChoices } from './reading-choices';

interface PeopleListDialogProps {
  title: string;
  hint: string;
  /** It is a class's list, whose newcomers count from a day. */
  enrols?: boolean;
  preview(file: Blob, options: RosterOptions): { queryKey: unknown[]; queryFn(): Promise<RosterPreview> };
  onSubmit(file: Blob, options: RosterOptions): Promise<unknown>;
  onClose(): void;
  /** Stands above both steps. */
  children?: ReactNode;
}

function Review({ file, onBack, ...props }: PeopleListDialogProps & { file: Blob; onBack(): void }): ReactNode {
  const { t } = useTranslation('rosters');
  const { values: options, set } = useFields<RosterOptions>({});

  // These two change what is saved, but nothing that the preview shows.
  const { since: _since, removeMissing: _removeMissing, ...query } = options;
  const preview = useQuery({ ...props.preview(file, query), ...PREVIEW, placeholderData: keepPreviousData });

  return (
    <Form
      submitLabel={t('submit')}
      onSubmit={() => props.onSubmit(file, options)}
      onDone={props.onClose}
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
            {data.result && <Outcome enrols={props.enrols} result={data.result} options={options} onChange={set} />}
          </>
        )}
      </Loaded>
    </Form>
  );
}

/** Takes a file or pasted rows, and shows who they would add or change before it does. */
export function PeopleListDialog(props: PeopleListDialogProps): ReactNode {
  const { t } = useTranslation('rosters');
  const [file, setFile] = useState<Blob>();
  const [pasted, setPasted] = useState('');

  return (
    <Dialog title={props.title} size="lg" onClose={props.onClose}>
      <Stack>
        {props.children}
        {file ? (
          <Review {...props} file={file} onBack={() => setFile(undefined)} />
        ) : (
          <>
            <FileDrop hint={props.hint} limit={TABLE_LIMITS.bytes} onFile={setFile} />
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
          </>
        )}
      </Stack>
    </Dialog>
  );
}
