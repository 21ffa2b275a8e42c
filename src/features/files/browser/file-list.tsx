import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { currentShell } from '#core/shell';
import { currentLanguage } from '#platform/browser/text';
import { saveFile, toastError } from '#platform/browser/ui';
import { MEGABYTE, type StoredFile } from '../domain';
import { api } from './api';
import styles from './files.module.css';

export function showSize(bytes: number): string {
  const [value, unit] = bytes < MEGABYTE ? [Math.ceil(bytes / 1024), 'kilobyte'] : [bytes / MEGABYTE, 'megabyte'];

  return value.toLocaleString(currentLanguage(), { style: 'unit', unit, maximumFractionDigits: 1 });
}

export function fetchFile({ id }: Pick<StoredFile, 'id'>): Promise<File> {
  return api.call('GET /files/:id', { params: { id } });
}

/** A browser streams it to disk and shows its own progress. It would hide a refusal, so that is asked for first. */
export async function downloadFile(file: StoredFile): Promise<void> {
  if (currentShell() || file.size <= MEGABYTE) return saveFile(await fetchFile(file));

  const href = api.url('GET /files/:id', { params: { id: file.id } });
  const probe = await fetch(href).catch(() => undefined);
  await probe?.body?.cancel();

  if (probe?.ok) Object.assign(document.createElement('a'), { href, download: file.name }).click();
  else saveFile(await fetchFile(file));
}

export function FileList({ files }: { files: readonly StoredFile[] }): ReactNode {
  if (files.length === 0) return null;

  return (
    <div className={styles.files}>
      {files.map((file) => (
        <button
          key={file.id}
          type="button"
          className={styles.file}
          onClick={() => downloadFile(file).catch(toastError)}
        >
          <IconDownload size={18} aria-hidden />
          {file.name} <small>{showSize(file.size)}</small>
        </button>
      ))}
    </div>
  );
}
