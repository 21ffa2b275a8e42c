import { chunks } from '#core/collections';
import { Problem } from '#core/problem';
import type { LocalStore } from '#features/sync/browser';
import type { Exchange, PlannerChange, PlannerItem } from '../domain';
import { PLANNER_LIMITS } from '../domain';
import { type LocalItem, tableOf } from './store';

export interface PlannerLink {
  store: LocalStore;
  post(body: { cursor: number; changes: PlannerChange[] }): Promise<Exchange>;
  /** Both in base64. */
  upload(item: PlannerItem, bytes: string): Promise<string>;
  download(fileId: string): Promise<string>;
}

interface Place {
  cursor: number;
  epoch?: string;
}

const PLACE = 'planner';

const hasBytes = ({ kind, isDeleted }: PlannerItem): boolean =>
  !isDeleted && (kind === 'photo' || kind === 'recording');
const isRefusal = (error: unknown): error is Problem =>
  error instanceof Problem && [400, 404, 409, 413].includes(error.status);

/** After a restore the server may lack anything, so all goes again. What it has of its own becomes a second version. */
async function readPlace(store: LocalStore): Promise<Place> {
  const [place, epoch] = [
    (await store.saved.get(PLACE))?.data as Place | undefined,
    (await store.records.get('sync'))?.epoch,
  ];
  if (!place?.epoch || !epoch || place.epoch === epoch)
    return { cursor: place?.cursor ?? 0, epoch: epoch ?? place?.epoch };

  await tableOf(store).toCollection().modify({ state: 'queued', fileId: null });
  await store.saved.put({ id: PLACE, kind: 'choice', data: { cursor: 0, epoch } });

  return { cursor: 0, epoch };
}

async function uploadMissing({ store, upload }: PlannerLink): Promise<void> {
  for (const item of await tableOf(store).where({ state: 'queued' }).toArray()) {
    const file = hasBytes(item) && !item.fileId && (await store.plannerFiles.get(item.id));
    if (!file) continue;

    const outcome = await upload(item, file.bytes).then(
      (fileId) => ({ fileId, refusal: undefined }),
      (error) => (isRefusal(error) ? { refusal: error.reason } : Promise.reject(error)),
    );
    await tableOf(store).update(item.id, outcome);
  }
}

/** What was changed here while the answer was on its way stays queued. */
function saveAnswer(
  store: LocalStore,
  sent: readonly LocalItem[],
  { items, refused, cursor }: Exchange,
  place: Place,
): Promise<void> {
  const table = tableOf(store);

  return store.transaction('rw', table, store.plannerFiles, store.saved, async () => {
    for (const { id, stamp, isDeleted } of sent) {
      const { reason: refusal } = refused.find((one) => one.id === id) ?? {};
      if ((await table.get(id))?.stamp !== stamp) continue;

      if (refusal) await table.update(id, { refusal, fileId: null });
      else await (isDeleted ? table.delete(id) : table.update(id, { state: 'confirmed' }));
    }

    for (const item of items) {
      if ((await table.get(item.id))?.state === 'queued') continue;

      await (item.isDeleted ? table.delete(item.id) : table.put({ ...item, replaces: [], state: 'confirmed' }));
    }

    await store.saved.put({ id: PLACE, kind: 'choice', data: { ...place, cursor } });
  });
}

async function downloadMissing({ store, download }: PlannerLink): Promise<void> {
  const { plannerFiles } = store;

  await store.transaction('rw', tableOf(store), plannerFiles, async () => {
    const wanted = new Set(await tableOf(store).toCollection().primaryKeys());
    await plannerFiles.bulkDelete((await plannerFiles.toCollection().primaryKeys()).filter((id) => !wanted.has(id)));
  });

  const held = new Set(await plannerFiles.toCollection().primaryKeys());
  for (const { id, fileId } of await tableOf(store).toArray()) {
    const bytes =
      fileId &&
      !held.has(id) &&
      (await download(fileId).catch((error) => (isRefusal(error) ? '' : Promise.reject(error))));
    if (bytes) await plannerFiles.put({ id, bytes });
  }
}

async function send(link: PlannerLink, isReady: (item: LocalItem) => boolean): Promise<void> {
  const { store, post } = link;
  const batches = chunks(
    (await tableOf(store).where({ state: 'queued' }).toArray()).filter(isReady),
    PLANNER_LIMITS.batch,
  );

  for (let hasMore = true; hasMore || batches.length > 0; ) {
    const [place, changes] = [await readPlace(store), batches.shift() ?? []];
    const answer = await post({ cursor: place.cursor, changes });

    await saveAnswer(store, changes, answer, place);
    hasMore = answer.hasMore;
  }
}

/** Words go first, so that a slow upload holds up no task. It can fail at any point, and be run again. */
export async function exchangeItems(link: PlannerLink, movesFiles = true): Promise<void> {
  await readPlace(link.store);
  await send(link, (item) => !hasBytes(item));
  if (!movesFiles) return;

  await uploadMissing(link);
  if ((await tableOf(link.store).where({ state: 'queued' }).count()) > 0)
    await send(link, (item) => hasBytes(item) && item.fileId !== null);
  await downloadMissing(link);
}
