import { countUnsent, isOwn, type LocalStore, openLocalStore } from './local-store';

/**
 * Deletes a person's store, and its key with it. Where the server lacks some of their entries, or may, those that they
 * made stay until they sign in again. `isServerCurrent` says that the server has just shown it was not restored.
 */
export async function clearStore(store: LocalStore, isServerCurrent: boolean): Promise<void> {
  const isNeeded = await store.transaction('rw', store.tables, async () => {
    if (isServerCurrent && (await countUnsent(store)) === 0) return false;

    await Promise.all([
      store.classes.clear(),
      store.cursors.clear(),
      store.sessions.clear(),
      store.copies.clear(),
      store.saved.clear(),
    ]);
    await store.plannerFiles.bulkDelete(await store.planner.where({ state: 'confirmed' }).primaryKeys());
    await store.planner.where({ state: 'confirmed' }).delete();
    await store.entries.filter((entry) => !isOwn(entry)).delete();

    return (
      (await store.entries.count()) +
        (await store.changes.count()) +
        (await store.requests.count()) +
        (await store.planner.count()) >
      0
    );
  });

  // Either way it stays closed, so an answer that is still under way saves nothing.
  if (isNeeded) store.close();
  else await store.delete();
}

export function clearStoreOf(viewerId: string): Promise<void> {
  return clearStore(openLocalStore(viewerId), false);
}
