import { unique } from '#core/collections';
import { daysAfter } from '#core/time';
import type { RecordedEntry } from '#features/marks/domain';
import { KEEP_DAYS, type Snapshot, type Update } from '../domain';
import { showQueuedAgain } from './changes';
import { correctedNow, type Device } from './device';
import { isOwn, type LocalEntry, type LocalStore } from './local-store';
import { retryAfterNews, startOver } from './resend';

/** A slower answer says too little about when the server read its clock, unless the offset is out by more still. */
const CLOCK_ROUND_TRIP_MS = 5000;

type Cursors = Record<string, string>;

async function readCursors(store: LocalStore): Promise<Cursors> {
  return Object.fromEntries((await store.cursors.toArray()).map(({ classId, cursor }) => [classId, cursor]));
}

export async function saveEntries(store: LocalStore, entries: readonly RecordedEntry[]): Promise<void> {
  if (entries.length === 0) return;

  // What this device made keeps its order and its evidence, in case it must be sent again.
  const held = await store.entries.bulkGet(entries.map(({ id }) => id));
  await store.entries.bulkPut(
    entries.map((entry, index) => ({ ...held[index], ...entry, state: 'confirmed', refusal: undefined }) as LocalEntry),
  );
}

/** The entries stay, as in the ledger. What lay beside them goes, unless the server has yet to get it. */
async function forgetErased(
  store: LocalStore,
  sessions: readonly { id: string }[],
  personIds: string[],
): Promise<void> {
  if (personIds.length === 0) return;

  await store.copies.where('about').anyOf(personIds).delete();

  await store.entries
    .where('[sessionId+personId]')
    .anyOf(sessions.flatMap(({ id }) => personIds.map((personId) => [id, personId])))
    .filter(({ state }) => state !== 'queued')
    .modify((entry) => {
      Object.assign(entry, { note: undefined, evidence: undefined, metres: undefined });
      if (entry.kind === 'mark' && entry.basis === 'self') entry.actorName = '';
    });
}

/** Sessions that the server doesn't list are dropped, except one with entries: it may have been started here. */
async function saveSnapshot(store: LocalStore, snapshot: Snapshot): Promise<void> {
  const listed = new Set(snapshot.sessions.map(({ id }) => id));
  const held = await store.sessions.where({ classId: snapshot.class.id }).toArray();

  for (const { id } of held.filter((session) => session.startsAt >= snapshot.since && !listed.has(session.id))) {
    if ((await store.entries.where({ sessionId: id }).count()) === 0) await store.sessions.delete(id);
  }

  await forgetErased(store, held, snapshot.erasedIds);
  await store.classes.put(snapshot.class);
  await store.sessions.bulkPut(snapshot.sessions);
  await showQueuedAgain(store, snapshot.class.id);
}

async function forgetClass(store: LocalStore, classId: string): Promise<void> {
  const sessionIds = await store.sessions.where({ classId }).primaryKeys();

  await store.entries
    .where('sessionId')
    .anyOf(sessionIds)
    .filter((entry) => !isOwn(entry))
    .delete();
  await store.sessions.bulkDelete(sessionIds);
  await store.classes.delete(classId);
  await store.cursors.delete(classId);
}

async function saveUpdate(store: LocalStore, update: Update, sent: Cursors): Promise<void> {
  const current = await readCursors(store);
  const carried = new Set(update.classes.map(({ id }) => id));

  for (const classId of Object.keys(sent)) if (!carried.has(classId)) await forgetClass(store, classId);

  for (const { id, cursor, snapshot, entries } of update.classes) {
    // Another tab got there first, and this answer builds on what the store no longer holds.
    if (current[id] !== sent[id]) continue;

    if (snapshot) await saveSnapshot(store, snapshot);
    await saveEntries(store, entries);
    if (cursor !== current[id]) await store.cursors.put({ classId: id, cursor });
  }
}

type Stamp = Pick<Update, 'epoch' | 'now' | 'blockList'>;

/** Asks the server something, and saves its answer with what it tells of the clock, the epoch and the block list. */
export async function receive<Answer extends Stamp>(
  device: Device,
  ask: (blockListVersion?: string) => Promise<Answer>,
  save?: (answer: Answer) => Promise<void>,
): Promise<Answer> {
  const { store, clock } = device;
  const held = (await store.records.get('sync'))?.blockList;

  const askedAt = clock();
  const answer = await ask(held?.version);
  const roundTrip = clock() - askedAt;

  const measured = Math.round(Date.parse(answer.now) - askedAt - roundTrip / 2);
  const isTelling = roundTrip < CLOCK_ROUND_TRIP_MS || Math.abs(measured - device.clockOffsetMs) > roundTrip;

  // A trip of less than no time means that the clock was set meanwhile.
  if (isTelling && roundTrip >= 0) device.clockOffsetMs = measured;
  device.syncedAt = answer.now;

  // One transaction, so that a failed refresh leaves the saved copy as it was.
  await store.transaction('rw', store.tables, async () => {
    const lastSync = await store.records.get('sync');
    const isRestored = lastSync !== undefined && lastSync.epoch !== answer.epoch;

    if (isRestored) await startOver(store, lastSync, answer);
    await save?.(answer);

    await store.records.put({
      key: 'sync',
      epoch: answer.epoch,
      mustRecoverKeys: isRestored || lastSync?.mustRecoverKeys,
      syncedAt: answer.now,
      clockOffsetMs: device.clockOffsetMs,
      blockList: answer.blockList ?? lastSync?.blockList,
    });
  });

  return answer;
}

export async function receiveUpdate(device: Device): Promise<Update> {
  const { store, api } = device;
  const cursors = await readCursors(store);

  return receive(
    device,
    (blockListVersion) => api.call('POST /sync', { body: { cursors, blockListVersion } }),
    async (update) => {
      await saveUpdate(store, update, cursors);
      await retryAfterNews(store, update);
    },
  );
}

/** Fetches a session that the device may not hold in full, and has it carry the session's class from now on. */
export async function receiveSession({ store, api }: Device, sessionId: string): Promise<void> {
  const { session, entries } = await api.call('GET /sessions/:id', { params: { id: sessionId } });

  await store.transaction('rw', store.tables, async () => {
    await store.sessions.put(session);
    await saveEntries(store, entries);
    if (!(await store.cursors.get(session.classId))) await store.cursors.put({ classId: session.classId, cursor: '' });
  });
}

/** Forgets old sessions whole, and only when the server confirmed all their entries long ago. */
export function prune(device: Device): Promise<void> {
  const { store } = device;
  const limit = daysAfter(correctedNow(device), -KEEP_DAYS);
  const isSettled = ({ state, receivedAt }: LocalEntry): boolean =>
    state === 'confirmed' && !!receivedAt && receivedAt < limit;

  return store.transaction('rw', store.tables, async () => {
    await store.copies.where('savedAt').below(limit).delete();
    await store.changes.filter(({ state, at }) => state === 'confirmed' && at < limit).delete();

    const oldSessionIds = await store.sessions.where('startsAt').below(limit).primaryKeys();
    const oldEntries = await store.entries.where('receivedAt').below(limit).toArray();

    for (const sessionId of unique([...oldSessionIds, ...oldEntries.map((entry) => entry.sessionId)])) {
      const session = await store.sessions.get(sessionId);
      const entries = await store.entries.where({ sessionId }).toArray();
      // An admission depends on no other, and holds a stranger's document.
      await store.entries.bulkDelete(
        entries.flatMap((entry) => (entry.kind === 'admission' && isSettled(entry) ? entry.id : [])),
      );
      if ((session && session.startsAt >= limit) || !entries.every(isSettled)) continue;

      await store.entries.bulkDelete(entries.map(({ id }) => id));
      await store.sessions.delete(sessionId);
    }
  });
}
