import { fromBase64Url } from '#core/base64';
import { asBase64, fetchFile, uploadQuietly } from '#features/files/browser';
import { localStore, oneAtATime, useLocal, waitsForWifi } from '#features/sync/browser';
import { isProblem } from '#platform/browser/api';
import { signal, useViewer } from '#platform/browser/state';
import type { PlannerItem } from '../domain';
import { api } from './api';
import { exchangeItems } from './exchange';
import { changed, coursesIn, type LocalItem, readItems, tableOf } from './store';

/** Why the last exchange failed, unless for want of a network. */
export const plannerFailure = signal<unknown>(null);

export const syncPlanner = oneAtATime(() =>
  exchangeItems(
    {
      store: localStore(),
      post: (body) => api.call('POST /me/planner', { body }),
      upload: ({ kind }, bytes) =>
        uploadQuietly(kind === 'photo' ? 'photo.jpg' : 'recording.webm', new Blob([fromBase64Url(bytes)])),
      download: (id) => fetchFile({ id }).then(asBase64),
    },
    !waitsForWifi.get(),
  ).then(
    () => plannerFailure.set(null),
    (error) => plannerFailure.set(isProblem(error, 'server-unreachable') ? null : error),
  ),
);

/** Resolves once they are safe on the device. `files` are the bytes of new photos and recordings, by item. */
export async function saveItems(items: readonly LocalItem[], files: Record<string, string> = {}): Promise<void> {
  const store = localStore();

  await store.transaction('rw', store.planner, store.plannerFiles, async () => {
    await tableOf(store).bulkPut(items);
    await store.plannerFiles.bulkPut(Object.entries(files).map(([id, bytes]) => ({ id, bytes })));
  });
  void navigator.storage?.persist?.();
  void syncPlanner();
}

export function saveItem(shown: LocalItem, changes: Partial<PlannerItem>): Promise<void> {
  return saveItems([changed(shown, changes)]);
}

export async function bytesOf(items: readonly PlannerItem[]): Promise<Record<string, string>> {
  const files = await localStore().plannerFiles.bulkGet(items.map(({ id }) => id));

  return Object.fromEntries(files.flatMap((file) => (file ? [[file.id, file.bytes]] : [])));
}

/** A note takes its photos and recordings along, and a course its classes. Returns the way to undo it. */
export async function deleteItem(item: LocalItem): Promise<() => Promise<void>> {
  const parts = (await readItems(localStore())).filter(
    ({ parentId, kind }) => parentId === item.id && ['photo', 'recording', 'lesson'].includes(kind),
  );
  const [all, files] = [[item, ...parts], await bytesOf([item, ...parts])];
  const deleted = all.map((one) => changed(one, { isDeleted: true }));
  await saveItems(deleted);

  return () =>
    saveItems(
      deleted.map((one) => changed(one, { isDeleted: false, fileId: null })),
      files,
    );
}

export function useItems(): LocalItem[] | undefined {
  return useLocal(readItems);
}

export function useCourses(): Map<string, string> {
  const { id } = useViewer();

  return useLocal(async (store) => coursesIn(store, await readItems(store), id), [id]) ?? new Map();
}
