import { Textarea } from '@mantine/core';
import { IconFlag } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { FormDialog, type MenuAction, type OpenDialog, toast } from '#platform/browser/ui';
import type { ComplaintKind } from '../domain';
import { api } from './api';

function ReportDialog({
  kind,
  subjectId,
  onClose,
}: {
  kind: ComplaintKind;
  subjectId: string;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('moderation');
  const { values, bind } = useFields({ reason: '' });
  const send = (): Promise<void> =>
    api.call('POST /complaints', { body: { ...values, kind, subjectId } }).then(() => toast(t('sent')));

  return (
    <FormDialog title={t('report')} submitLabel={t('send')} onSubmit={send} onClose={onClose}>
      <Textarea
        label={t('reason')}
        description={t('whoSees')}
        required
        rows={3}
        maxLength={1000}
        data-autofocus
        {...bind('reason')}
      />
    </FormDialog>
  );
}

/** Makes the entry for an `ActionMenu`. */
export function useReportAction(open: OpenDialog): (kind: ComplaintKind, subjectId: string) => MenuAction {
  const { t } = useTranslation('moderation');

  return (kind, subjectId) => ({
    label: t('report'),
    icon: IconFlag,
    run: () => open((close) => <ReportDialog kind={kind} subjectId={subjectId} onClose={close} />),
  });
}
