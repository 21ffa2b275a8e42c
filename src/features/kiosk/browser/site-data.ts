import { byId } from '#core/collections';
import { minutesBetween } from '#core/time';
import type { SchoolDays } from '#features/supervision/domain';
import { keepPhotos, type LocalStore, prune, saveEntries, showQueuedAgain } from '#features/sync/browser';
import { isProblem } from '#platform/browser/api';
import type { SiteData } from '../domain';
import type { Connection } from './connection';
import { changeState, currentState, type KioskState } from './state';

const TIMETABLE = 'timetable';

const DAILY_MINUTES = 24 * 60;
const AFTER_CHANGES_MINUTES = 60;

export function isDataDue({ fetched, status }: KioskState): boolean {
  if (fetched?.epoch !== status.epoch || fetched.room !== status.settings.room) return true;

  return (
    minutesBetween(fetched.now, status.now) >=
    (fetched.revision === status.revision ? DAILY_MINUTES : AFTER_CHANGES_MINUTES)
  );
}

export async function readTimetable(store: LocalStore): Promise<SchoolDays | null> {
  return ((await store.copies.get(TIMETABLE))?.data as SchoolDays | undefined) ?? null;
}

/** A session with entries stays until they are pruned, whatever the server lists. */
function saveData(store: LocalStore, { classes, sessions, timetable, now }: SiteData): Promise<void> {
  return store.transaction('rw', store.tables, async () => {
    const used = new Set(await store.entries.orderBy('sessionId').uniqueKeys());
    const held = await store.sessions.toCollection().primaryKeys();

    await store.sessions.bulkDelete(held.filter((id) => !used.has(id)));
    await store.sessions.bulkPut(sessions);
    await store.classes.clear();
    await store.classes.bulkPut(classes);
    await store.copies.put({ name: TIMETABLE, about: '', savedAt: now, data: timetable });
    await showQueuedAgain(store);
  });
}

export async function fetchData({ api, device }: Connection): Promise<void> {
  const { room } = currentState().status.settings;
  const data = await api.call('GET /kiosk/data');
  const { epoch, revision, now } = data;

  await saveData(device.store, data);
  await prune(device);
  await changeState({ fetched: { epoch, revision, now, room } });
}

export async function fetchPhotos({ device: { store }, downloadPhoto }: Connection): Promise<void> {
  const pupils = byId((await store.classes.toArray()).flatMap(({ members }) => members));

  await keepPhotos([...pupils.values(), ...currentState().status.staff], {
    download: downloadPhoto,
    isStillWanted: async () => (await store.classes.count()) > 0,
  });
}

/** What was marked on a teacher's phone, or on another kiosk. */
export async function fetchMarks({ api, device }: Connection, id: string): Promise<void> {
  try {
    await saveEntries(device.store, (await api.call('GET /kiosk/sessions/:id', { params: { id } })).entries);
  } catch (error) {
    // A session that was started here is unknown to the server until its marks are sent.
    if (!isProblem(error, 'session-not-found')) throw error;
  }
}
