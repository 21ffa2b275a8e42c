import { ActionIcon, Button, FileButton, Stack } from '@mantine/core';
import { IconPaperclip, IconX } from '@tabler/icons-react';
import { type ReactNode, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorNotice, Meter } from '#platform/browser/ui';
import { showSize } from './file-list';
import styles from './files.module.css';
import type { Uploads } from './use-uploads';

export function UploadList({ uploads }: { uploads: Uploads }): ReactNode {
  const { t } = useTranslation('files');

  return uploads.items.map((upload) => (
    <Stack key={upload.key} gap={4}>
      <div className={styles.file}>
        <IconPaperclip size={18} aria-hidden />
        <div>
          {upload.name} <small>{showSize(upload.size)}</small>
          {upload.sent < upload.size && (
            <Meter label={t('uploading', { name: upload.name })} value={upload.sent} most={upload.size} />
          )}
        </div>
        <ActionIcon aria-label={t('remove', { name: upload.name })} onClick={() => uploads.remove(upload)}>
          <IconX size={18} aria-hidden />
        </ActionIcon>
      </div>
      <ErrorNotice error={upload.error} retry={() => uploads.retry(upload)} />
    </Stack>
  ));
}

export function AttachButton({ uploads, isBare }: { uploads: Uploads; isBare?: boolean }): ReactNode {
  const { t } = useTranslation('files');
  const reset = useRef<() => void>(null);
  const label = t(uploads.most === 1 ? 'replace' : 'attach');

  function take(chosen: File[] | File | null): void {
    uploads.add([chosen ?? []].flat());
    // Otherwise the same file could not be chosen twice.
    reset.current?.();
  }

  return (
    <FileButton multiple={uploads.most > 1} resetRef={reset} onChange={take} inputProps={{ 'aria-label': label }}>
      {(props) =>
        isBare ? (
          <ActionIcon {...props} aria-label={label}>
            <IconPaperclip size={22} aria-hidden />
          </ActionIcon>
        ) : (
          <Button {...props} variant="default" leftSection={<IconPaperclip size={18} aria-hidden />}>
            {label}
          </Button>
        )
      }
    </FileButton>
  );
}

export function FilePicker({ uploads }: { uploads: Uploads }): ReactNode {
  return (
    <Stack gap="xs">
      <UploadList uploads={uploads} />
      <div>
        <AttachButton uploads={uploads} />
      </div>
    </Stack>
  );
}
