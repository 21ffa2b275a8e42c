import { Stack } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog, ErrorNotice, FileDrop, Loading, Notice } from '#platform/browser/ui';
import { restorePlanner } from './archive';

/** What a browser can still hold as one text. */
const LARGEST_ARCHIVE = 400 * 2 ** 20;

export function RestoreDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('planner');
  const { mutate, data, error, isPending } = useMutation({ mutationFn: restorePlanner });

  return (
    <Dialog title={t('restore')} onClose={onClose}>
      <Stack>
        {isPending ? <Loading /> : <FileDrop hint={t('restoreHint')} limit={LARGEST_ARCHIVE} onFile={mutate} />}
        {data !== undefined && (
          <Notice tone="green" icon={IconCheck}>
            {t('restored', { count: data })}
          </Notice>
        )}
        <ErrorNotice error={error} />
      </Stack>
    </Dialog>
  );
}
