import i18next from 'i18next';
import pLimit from 'p-limit';
import { useRef, useState } from 'react';
import { toast } from '#platform/browser/ui';
import { MOST_FILES, PART_BYTES, partCount, type StoredFile } from '../domain';
import { api } from './api';

export interface Upload {
  key: string;
  name: string;
  size: number;
  sent: number;
  /** From when the server has made room for it. */
  id?: string;
  /** Not on one that was stored before. */
  source?: File;
  error?: unknown;
}

export interface Uploads {
  items: Upload[];
  most: number;
  fileIds: string[];
  /** Some file is under way or has failed, so the form must wait. */
  isBusy: boolean;
  add(files: readonly File[]): void;
  retry(upload: Upload): void;
  remove(upload: Upload): void;
  /** After the form was sent. */
  clear(): void;
}

const inTurn = pLimit(2);
let keys = 0;

/** Files go up as soon as they are chosen, so a form that fails keeps them. A broken upload goes on where it stopped. */
export function useUploads(stored: readonly StoredFile[] = [], most = MOST_FILES): Uploads {
  const [items, setItems] = useState<Upload[]>(() =>
    stored.map((file) => ({ ...file, key: file.id, sent: file.size })),
  );
  const removed = useRef(new Set<string>()).current;
  const abandon = (id: string): Promise<unknown> => api.call('DELETE /files/:id', { params: { id } }).catch(() => {});

  function update(key: string, changes: Partial<Upload>): void {
    setItems((all) => all.map((item) => (item.key === key ? { ...item, ...changes } : item)));
  }

  async function send({ key, name, size, sent, source, id: begun }: Upload): Promise<void> {
    const id = begun ?? (await api.call('POST /files', { body: { name: name.slice(-200), size } })).id;
    update(key, { id });

    for (let part = partCount(sent); source && part < partCount(size) && !removed.has(key); part++) {
      const end = Math.min(size, (part + 1) * PART_BYTES);
      await api.call('PUT /files/:id', { params: { id }, query: { part }, body: source.slice(part * PART_BYTES, end) });
      update(key, { sent: end });
    }

    if (removed.has(key)) await abandon(id);
  }

  function retry(upload: Upload): void {
    update(upload.key, { error: undefined });
    inTurn(send, upload).catch((error) => update(upload.key, { error }));
  }

  function remove({ key, id, source }: Upload): void {
    removed.add(key);
    setItems((all) => all.filter((item) => item.key !== key));
    if (id && source) void abandon(id);
  }

  function add(files: readonly File[]): void {
    const room = most === 1 ? 1 : most - items.length;
    const fresh = files
      .slice(0, room)
      .map((source) => ({ key: String(keys++), name: source.name, size: source.size, sent: 0, source }));

    if (most === 1) items.forEach(remove);
    if (files.length > room) toast(i18next.t('files:tooMany', { most }));
    setItems((all) => [...all, ...fresh]);
    fresh.forEach(retry);
  }

  return {
    ...{ items, most, add, retry, remove, clear: () => setItems([]) },
    fileIds: items.flatMap(({ id }) => id ?? []),
    isBusy: items.some(({ id, sent, size }) => !id || sent < size),
  };
}
