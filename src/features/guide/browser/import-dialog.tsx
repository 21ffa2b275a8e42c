import { Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { reasonText } from '#platform/browser/text';
import {
  Dialog,
  ErrorNotice,
  FileDrop,
  Form,
  List,
  Loading,
  Notice,
  Row,
  Section,
  useFirstItems,
} from '#platform/browser/ui';
import type { Skipped } from '../domain';

interface ImportProps {
  title: string;
  hint: string;
  limit: number;
  send(file: File, dryRun: boolean): Promise<{ summary: string; skipped: Skipped }>;
  onClose(): void;
}

/** Shows what a file holds before anything is changed. */
export function ImportDialog({ title, hint, limit, send, onClose }: ImportProps): ReactNode {
  const { t } = useTranslation('guide');
  const {
    mutate,
    reset,
    data,
    error,
    isPending,
    variables: file,
  } = useMutation({ mutationFn: (file: File) => send(file, true) });
  const [skipped, more] = useFirstItems(
    (data?.skipped ?? []).map((one, place) => ({ ...one, place })),
    5,
  );

  return (
    <Dialog title={title} onClose={onClose}>
      {data && file ? (
        <Form submitLabel={t('import')} onSubmit={() => send(file, false)} onDone={onClose} onCancel={reset}>
          <Notice>{data.summary}</Notice>
          {skipped.length > 0 && (
            <Section title={t('skipped', { count: data.skipped.length })}>
              <List>
                {skipped.map(({ place, name, reason }) => (
                  <Row key={place} title={name} detail={reasonText(reason)} />
                ))}
              </List>
              {more}
            </Section>
          )}
        </Form>
      ) : (
        <Stack>
          {isPending ? <Loading /> : <FileDrop hint={hint} limit={limit} onFile={mutate} />}
          <ErrorNotice error={error} />
        </Stack>
      )}
    </Dialog>
  );
}
