import { chunks } from '#core/collections';
import { dayAt, type Instant } from '#core/time';
import { type Change, withChange } from '../domain';
import type { Device } from './device';
import { afterVerdict, type LocalChange, type LocalStore } from './local-store';

// A second, smaller outbox, for what isn't in the ledger. It goes first, since a roll may need its group.

const BATCH_SIZE = 100;

async function showLocally(store: LocalStore, { change, zone }: LocalChange): Promise<void> {
  const carried = await store.classes.get(change.classId);
  if (carried) await store.classes.put(withChange(carried, change));
  if (change.kind !== 'session') return;

  const { kind: _kind, ...session } = change;
  const day = dayAt(session.startsAt, zone);
  await store.sessions.put({
    ...session,
    day,
    zone,
    seriesId: null,
    period: null,
    topic: '',
    cancelled: false,
    free: false,
  });
}

export function changesIn({ changes }: LocalStore, state: LocalChange['state']): Promise<LocalChange[]> {
  return changes.where({ state }).sortBy('order');
}

export function enqueueChange(store: LocalStore, change: Change, at: Instant, zone: string): Promise<void> {
  return store.transaction('rw', store.changes, store.classes, store.sessions, async () => {
    const order = Number((await store.changes.orderBy('order').lastKey()) ?? 0) + 1;
    const queued: LocalChange = { id: change.id, state: 'queued', order, at, zone, change };

    await store.changes.add(queued);
    await showLocally(store, queued);
  });
}

/** A fresh copy of a class, or of all, lacks what has yet to be sent. */
export async function showQueuedAgain(store: LocalStore, classId?: string): Promise<void> {
  for (const queued of await changesIn(store, 'queued'))
    if (queued.change.classId === (classId ?? queued.change.classId)) await showLocally(store, queued);
}

export async function sendChanges({ store, postChanges }: Device): Promise<void> {
  for (const batch of chunks(await changesIn(store, 'queued'), BATCH_SIZE)) {
    const changes = batch.map(({ change }) => change);
    const { results: verdicts } = await postChanges(changes);

    await store.transaction('rw', store.changes, store.cursors, async () => {
      for (const [index, verdict] of verdicts.entries()) {
        await store.changes.update(verdict.id, afterVerdict(verdict));
        // The device shows something that didn't happen, so it asks for the class afresh.
        if (verdict.outcome === 'refused') await store.cursors.update(changes[index]?.classId ?? '', { cursor: '' });
      }
    });
  }
}
