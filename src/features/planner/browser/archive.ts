import { v4 as randomId } from 'uuid';
import { localStore } from '#features/sync/browser';
import { bytesOf, saveItems } from './planner';
import { changed, type LocalItem, readItems } from './store';

// The file is described in docs/planner.md. Every later version must still read it.

export async function exportPlanner(today: string): Promise<File> {
  const items = (await readItems(localStore())).map(
    ({ state: _state, replaces: _replaces, refusal: _refusal, ...item }) => ({ ...item, fileId: null }),
  );

  return new File(
    [JSON.stringify({ format: 'adsum-planner', version: 1, items, files: await bytesOf(items) })],
    `planner-${today}.json`,
    { type: 'application/json' },
  );
}

/** It adds what is missing, and overwrites nothing: other words under a known id become a second version. Returns how many. */
export async function restorePlanner(file: File): Promise<number> {
  const { readArchive } = await import('./read-archive');
  const { items, files } = readArchive(await file.text());
  const held = await readItems(localStore());

  const restored = items.flatMap((item): LocalItem[] => {
    const isAlike = ({ id, isCopy, kind, title, text }: LocalItem): boolean =>
      (id === item.id || isCopy) && kind === item.kind && title === item.title && text === item.text;
    const isKnown = held.some(({ id }) => id === item.id);
    if (held.some(isAlike) || (isKnown && item.kind !== 'note' && item.kind !== 'task')) return [];
    if ((item.kind === 'photo' || item.kind === 'recording') && !files[item.id]) return [];

    return [
      changed(
        { ...item, replaces: [], state: 'queued' },
        { fileId: null, ...(isKnown && { id: randomId(), isCopy: true }) },
      ),
    ];
  });
  await saveItems(restored, Object.fromEntries(restored.flatMap(({ id }) => (files[id] ? [[id, files[id]]] : []))));

  return restored.length;
}
