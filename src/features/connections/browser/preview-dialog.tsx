import { Button, Stack } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { PREVIEW } from '#platform/browser/api';
import { Dialog, Form, Loaded, Notice } from '#platform/browser/ui';
import type { RunCounts } from '../domain';
import { useCountsText } from './counts';

interface PreviewProps<Result> {
  submitLabel: string;
  /** What the preview depends on. */
  inputs?: unknown[];
  preview(): Promise<Result>;
  run(previewed: Result): Promise<Result>;
  mayRun?(previewed: Result): boolean;
  /** Shown while it runs. */
  progress?: ReactNode;
  children(result: Result, isDone: boolean): ReactNode;
  onClose(): void;
}

/** Shows what a run would do, then does it, and then shows what it did. */
export function Preview<Result extends { counts: RunCounts }>({
  submitLabel,
  inputs = [],
  preview,
  run,
  mayRun,
  progress,
  children,
  onClose,
}: PreviewProps<Result>): ReactNode {
  const { t } = useTranslation(['connections', 'common']);
  const query = useQuery({ queryKey: ['preview', useId(), ...inputs], queryFn: preview, ...PREVIEW });
  const [outcome, setOutcome] = useState<Result | 'running'>();
  const inWords = useCountsText();

  async function submit(previewed: Result): Promise<void> {
    setOutcome('running');
    try {
      setOutcome(await run(previewed));
    } catch (error) {
      setOutcome(undefined);
      throw error;
    }
  }

  if (typeof outcome === 'object')
    return (
      <Stack>
        <Notice tone="green" icon={IconCheck}>
          {t('did', { what: inWords(outcome.counts) })}
        </Notice>
        {children(outcome, true)}
        <Button autoFocus onClick={onClose}>
          {t('common:done')}
        </Button>
      </Stack>
    );

  return (
    <Loaded query={query}>
      {(previewed) => (
        <Form
          submitLabel={submitLabel}
          disabled={mayRun?.(previewed) === false}
          onSubmit={() => submit(previewed)}
          onCancel={onClose}
        >
          <Notice>{t('would', { what: inWords(previewed.counts) })}</Notice>
          {children(previewed, false)}
          {outcome === 'running' && progress}
        </Form>
      )}
    </Loaded>
  );
}

export function PreviewDialog<Result extends { counts: RunCounts }>({
  title,
  ...props
}: PreviewProps<Result> & { title: string }): ReactNode {
  return (
    <Dialog title={title} size="lg" onClose={props.onClose}>
      <Preview {...props} />
    </Dialog>
  );
}
