import type { Table } from 'dexie';
import { type LocalStore, unsentIds } from './local-store';

/** Entries that the server lacks and that the device can no longer decrypt. */
export interface Loss {
  ids: string[];
  sessionIds: string[];
}

async function unreadableAmong(table: Table<unknown, string>, ids: string[]): Promise<string[]> {
  const rows = await table.bulkGet(ids);

  return ids.filter((_id, index) => !rows[index]);
}

/** Drops the unreadable rows that the server can give again. Unsent entries stay: their key may yet come back. */
export function dropUnreadable(store: LocalStore): Promise<void> {
  const tables: Table<unknown, string>[] = [
    store.classes,
    store.cursors,
    store.sessions,
    store.entries,
    store.copies,
    store.records,
  ];

  return store.transaction('rw', tables, async () => {
    const unsent = new Set(await unsentIds(store.entries));

    for (const table of tables) {
      const held = (await table.toCollection().primaryKeys()).filter((id) => !unsent.has(id));
      const ids = await unreadableAmong(table, held);
      if (ids.length === 0) continue;

      await table.bulkDelete(ids);
      await store.cursors.clear();
    }
  });
}

export async function readLoss(store: LocalStore): Promise<Loss> {
  const ids = new Set(await unreadableAmong(store.entries, await unsentIds(store.entries)));
  const sessionIds = new Set<string>();

  if (ids.size > 0) {
    await store.entries.orderBy('sessionId').eachKey((sessionId, { primaryKey }) => {
      if (ids.has(primaryKey)) sessionIds.add(sessionId as string);
    });
  }

  return { ids: [...ids], sessionIds: [...sessionIds] };
}
