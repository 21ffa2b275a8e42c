import { daysAfter, type Instant } from '#core/time';
import { KEEP_DAYS, type Update } from '../domain';
import { isOwn, type LocalStore, type SyncRecord } from './local-store';

/**
 * The server has another history than before, and may lack what it once confirmed. What it refused since the last sync
 * goes again too: it may have been refused for a key or a session that the restore took away.
 */
export async function startOver(store: LocalStore, lastSync: SyncRecord, { now }: Pick<Update, 'now'>): Promise<void> {
  await store.changes.filter(({ state }) => state === 'confirmed').modify({ state: 'queued' });
  await store.entries.filter((entry) => !isOwn(entry)).delete();
  await store.entries
    .filter(({ state, refusedAfter, retryUntil = '' }) => {
      return state !== 'refused' || refusedAfter === lastSync.syncedAt || retryUntil > now;
    })
    .modify({ state: 'queued', retryUntil: daysAfter(now, KEEP_DAYS) });
}

/**
 * Devices come back in any order: a check-in may arrive before the entry that began it, and a scanned pass before its
 * key. So what was sent again and refused is tried whenever there is news of its session, or of any class.
 */
export async function retryAfterNews(store: LocalStore, { classes, now }: Update): Promise<void> {
  const hasSnapshot = classes.some(({ snapshot }) => snapshot);
  const sessionIds = new Set(classes.flatMap(({ entries }) => entries.map(({ sessionId }) => sessionId)));
  if (!hasSnapshot && sessionIds.size === 0) return;

  await retryResent(store, now, hasSnapshot ? undefined : sessionIds);
}

/** Of these sessions, or of all. */
export async function retryResent(store: LocalStore, now: Instant, sessionIds?: Set<string>): Promise<void> {
  await store.entries
    .where({ state: 'refused' })
    .filter(({ retryUntil = '', sessionId }) => retryUntil > now && (sessionIds?.has(sessionId) ?? true))
    .modify({ state: 'queued' });
}
