import type { Dexie, Table } from 'dexie';
import type { Reason } from '#core/problem';
import type { Instant } from '#core/time';
import { type Entry, KINDS_AFFECTING_ALL, type Verdict } from '#features/marks/domain';
import type { Session } from '#features/sessions/domain';
import { openEncrypted } from '#platform/browser/storage';
import type { BlockList, CarriedClass, Change } from '../domain';

export type LocalEntry = Entry & {
  actorName: string;
  /** `queued` is the outbox. An entry leaves it only with the server's verdict. */
  state: 'queued' | 'confirmed' | 'refused';
  /** Only on entries made on this device: the order in which they were made, and are sent. */
  order?: number;
  /** These three come from the server. */
  signed?: boolean;
  deliveredLate?: boolean;
  metres?: number;
  refusal?: Reason;
  /** Its owner has read the refusal, so it no longer calls for attention. */
  seen?: boolean;
  /** The device's last sync when it was refused. Until the next, a restore that it hasn't heard of may be the cause. */
  refusedAfter?: Instant;
  /** After a restore, it may depend on what other devices have yet to send again. Until then no refusal is final. */
  retryUntil?: Instant;
};

export interface LocalChange extends Pick<LocalEntry, 'id' | 'state' | 'refusal'> {
  order: number;
  at: Instant;
  zone: string;
  change: Change;
}

export interface LocalRequest extends Pick<LocalChange, 'id' | 'order' | 'refusal'> {
  /** The id of what it belongs to, such as a conversation. */
  topic: string;
  state: 'queued' | 'refused';
  route: string;
  input: { params: Record<string, string>; body: unknown };
}

/** The server's last answer to something that is read without a network too. */
interface Copy {
  name: string;
  /** The person whose erasure removes it. */
  about: string;
  savedAt: Instant;
  data: unknown;
}

export interface SyncRecord {
  key: 'sync';
  epoch: string;
  /** The epoch changed, and the server may lack this device's keys. */
  mustRecoverKeys?: boolean;
  syncedAt: Instant;
  /** What to add to the device's clock to get the server's. */
  clockOffsetMs: number;
  blockList?: BlockList;
}

export type LocalStore = Dexie & {
  classes: Table<CarriedClass, string>;
  cursors: Table<{ classId: string; cursor: string }, string>;
  sessions: Table<Session, string>;
  entries: Table<LocalEntry, string>;
  changes: Table<LocalChange, string>;
  copies: Table<Copy, string>;
  requests: Table<LocalRequest, string>;
  /** What its owner chose to keep, which unlike a copy never expires. */
  saved: Table<{ id: string; kind: string; data: unknown }, string>;
  /** The planner's own outbox and copy in one. Its rows are that feature's to describe. */
  planner: Table<{ id: string; state: 'queued' | 'confirmed' }, string>;
  plannerFiles: Table<{ id: string; bytes: string }, string>;
  records: Table<SyncRecord, string>;
};

const TABLES = {
  classes: 'id',
  cursors: 'classId',
  sessions: 'id, classId, startsAt',
  entries: 'id, sessionId, [sessionId+personId], [sessionId+kind], state, order, receivedAt',
  changes: 'id, state, order',
  copies: 'name, about, savedAt',
  requests: 'id, topic, state, order',
  saved: 'id, kind',
  planner: 'id, state',
  plannerFiles: 'id',
  records: 'key',
};

/** Each person has a store of their own, so whoever signs in next neither sees nor sends the last one's marks. */
export function openLocalStore(viewerId: string, onUnreadable?: () => void): LocalStore {
  return openEncrypted(`adsum-${viewerId}`, TABLES, onUnreadable) as LocalStore;
}

/** The entries that decide a session's statuses, or one person's. A refused one stays stored, but counts for nothing. */
export async function entriesOf(store: LocalStore, sessionId: string, personId?: string): Promise<LocalEntry[]> {
  const shared = KINDS_AFFECTING_ALL.map((kind) => ({ sessionId, kind }));
  const filters = personId ? [{ sessionId, personId }, ...shared] : [{ sessionId }];
  const found = await Promise.all(filters.map((filter) => store.entries.where(filter).toArray()));

  return found.flat().filter((entry) => entry.state !== 'refused');
}

export function afterVerdict({
  outcome,
  code = '',
  detail = '',
  values = {},
}: Verdict): Pick<LocalEntry, 'state' | 'refusal'> {
  return outcome === 'refused'
    ? { state: 'refused', refusal: { code, detail, values } }
    : { state: 'confirmed', refusal: undefined };
}

export function isOwn(entry: LocalEntry): boolean {
  return entry.order !== undefined;
}

/** From the index alone, so it includes those that can't be decrypted. */
export function unsentIds(outbox: LocalStore['entries' | 'changes']): Promise<string[]> {
  return outbox.where('state').anyOf('queued', 'refused').primaryKeys();
}

/** What waits that is no part of a roll. */
export async function countQueuedBesides({ requests, planner }: LocalStore): Promise<number> {
  return (await requests.where({ state: 'queued' }).count()) + (await planner.where({ state: 'queued' }).count());
}

export async function countUnsent(store: LocalStore): Promise<number> {
  const others = await countQueuedBesides(store);

  return (await unsentIds(store.entries)).length + (await unsentIds(store.changes)).length + others;
}
