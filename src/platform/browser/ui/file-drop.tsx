import { Button, FileButton, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { generalProblem } from '#core/general-problems';
import { currentShell } from '#core/shell';
import { ErrorNotice } from './feedback';
import styles from './file-drop.module.css';
import { toastError } from './toast';

interface FileDropProps {
  hint: string;
  /** In bytes. A larger file is refused here, before any of it is sent. */
  limit: number;
  onFile(file: File): void;
}

export function FileDrop({ hint, limit, onFile }: FileDropProps): ReactNode {
  const { t } = useTranslation();
  const [error, setError] = useState<unknown>();

  function take(file: File | null | undefined): void {
    if (!file) return;

    setError(file.size > limit && generalProblem('request-too-large', { limit: limit / 2 ** 20 }));
    if (file.size <= limit) onFile(file);
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    take(event.dataTransfer.files[0]);
  }

  return (
    <section
      className={styles.drop}
      aria-label={t('chooseFile')}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      <FileButton onChange={take} inputProps={{ 'aria-label': t('chooseFile') }}>
        {(props) => (
          <Button {...props} leftSection={<IconUpload size={18} aria-hidden />}>
            {t('chooseFile')}
          </Button>
        )}
      </FileButton>
      <Text size="sm" c="dimmed" className={styles.hint}>
        {t('dropFile')}
      </Text>
      <Text size="sm" c="dimmed" maw={440}>
        {hint}
      </Text>
      <ErrorNotice error={error} />
    </section>
  );
}

export function saveFile(file: File): void {
  const shell = currentShell();
  if (shell) {
    file
      .arrayBuffer()
      .then((bytes) => shell.saveFile(file.name, new Uint8Array(bytes)))
      .catch(toastError);
    return;
  }

  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: file.name });

  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
