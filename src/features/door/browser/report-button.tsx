import { Button, NativeSelect } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { DayRangeFields, FormDialog, saveFile, useDialog } from '#platform/browser/ui';
import type { ReportOptions } from '../domain';
import { api } from './api';

const FORMATS = ['xlsx', 'csv', 'pdf'] as const;

function ReportDialog({ eventId, onClose }: { eventId?: string; onClose(): void }): ReactNode {
  const { t } = useTranslation(['door', 'reports']);
  const { values, bind } = useFields({ format: 'xlsx' as ReportOptions['format'], firstDay: '', lastDay: '' });
  const query = {
    eventId,
    format: values.format,
    language: currentLanguage(),
    firstDay: values.firstDay || undefined,
    lastDay: values.lastDay || undefined,
  };

  return (
    <FormDialog
      title={t('report')}
      submitLabel={t('reports:export')}
      onSubmit={() => api.call('GET /event-report', { query }).then(saveFile)}
      onClose={onClose}
    >
      <NativeSelect
        label={t('format')}
        data={FORMATS.map((value) => ({ value, label: t(`reports:formats.${value}`) }))}
        {...bind('format')}
      />
      {!eventId && <DayRangeFields values={values} bind={bind} open />}
    </FormDialog>
  );
}

/** For one event, or for all. */
export function ReportButton({ eventId }: { eventId?: string }): ReactNode {
  const { t } = useTranslation('door');
  const [dialog, open] = useDialog();

  return (
    <>
      <Button
        variant="default"
        leftSection={<IconDownload size={18} aria-hidden />}
        onClick={() => open((close) => <ReportDialog eventId={eventId} onClose={close} />)}
      >
        {t('report')}
      </Button>
      {dialog}
    </>
  );
}
