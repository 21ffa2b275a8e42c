import { sql } from 'kysely';
import { unique } from '#core/collections';
import type { Status } from '#core/status';
import type { Instant } from '#core/time';
import { actorNames } from '#features/accounts/server';
import type { Flag } from '#features/methods/domain';
import type { Context } from '#platform/server/context';
import type { RecordedEntry } from '../domain';
import { DELIVERED_LATE } from './judge-time';
import { toEntry } from './project';

// For queries that have already checked the actor's rights.

export interface EntryFilter {
  classId: string;
  sessionIds?: readonly string[];
  sessionsSince?: Instant;
  /** From this position in the log, up to and not including that one. */
  positions?: [number, number];
  /** For a student: their own marks and what happened to the roll as a whole, without staff's notes. */
  onlyFor?: string;
}

function findingsIn(flags: string): Pick<RecordedEntry, 'findings' | 'deliveredLate'> {
  const words = flags.split(' ');

  return {
    findings: words.filter((word) => word !== DELIVERED_LATE) as Flag[],
    deliveredLate: words.includes(DELIVERED_LATE) || undefined,
  };
}

export async function readEntries(context: Context, filter: EntryFilter): Promise<RecordedEntry[]> {
  const { classId, sessionIds, sessionsSince, positions, onlyFor } = filter;

  let query = context.db
    .selectFrom('entries')
    .leftJoin('notes', 'notes.entryId', 'entries.id')
    .leftJoin('evidence', 'evidence.entryId', 'entries.id')
    .select(['statement', 'receivedAt', 'actorId', 'keyId', 'flags', 'metres', 'notes.text', 'notes.salt'])
    .orderBy('position');

  query = sessionIds ? query.where('sessionId', 'in', sessionIds) : query.where('classId', '=', classId);
  if (positions) query = query.where('position', '>=', positions[0]).where('position', '<', positions[1]);
  if (sessionsSince) {
    const sessions = context.db.selectFrom('sessions').select('id').where('classId', '=', classId);
    query = query.where('sessionId', 'in', sessions.where('startsAt', '>=', sessionsSince));
  }
  if (onlyFor) {
    query = query
      .where(({ eb, or }) => or([eb('personId', 'is', null), eb('personId', '=', onlyFor)]))
      .where('kind', '!=', 'note');
  }

  const rows = await query.execute();
  const names = await actorNames(context, unique(rows.map((row) => row.actorId)));

  return rows.map(({ actorId, keyId, flags, metres, text, salt, ...row }) => ({
    ...(toEntry(row) as RecordedEntry),
    ...(text !== null && salt !== null && !onlyFor && { note: { text, salt } }),
    receivedAt: row.receivedAt,
    ...(flags && findingsIn(flags)),
    ...(metres !== null && { metres }),
    // A seal is as long as the class, and of use to staff only.
    ...(onlyFor && { seal: undefined }),
    signed: keyId !== null,
    actorId,
    actorName: names.get(actorId) ?? '',
  }));
}

/** By session, and then by person. Each session comes as one row of JSON: a row for each status costs ten times as much. */
export async function readStatuses(
  { db }: Context,
  classId: string,
  personId?: string,
): Promise<Map<string, Record<string, Status>>> {
  const all = db
    .selectFrom('statuses')
    .select(sql<string | null>`string_agg('"' || person_id || '":"' || status || '"', ',')`.as('pairs'))
    .where('sessionId', '=', sql.ref<string>('sessions.id'));

  // As a join, PostgreSQL would read every class's statuses.
  const rows = await db
    .selectFrom('sessions')
    .select(['id', (personId ? all.where('personId', '=', personId) : all).as('pairs')])
    .where('classId', '=', classId)
    .execute();

  return new Map(rows.map(({ id, pairs }) => [id, JSON.parse(`{${pairs ?? ''}}`)]));
}

/** Where people attended only part of a session. */
export function readHours(
  { db }: Context,
  classId: string,
): Promise<{ sessionId: string; personId: string; hours: number }[]> {
  return db
    .selectFrom('statuses')
    .select(['sessionId', 'personId', 'hours'])
    .where('sessionId', 'in', db.selectFrom('sessions').select('id').where('classId', '=', classId))
    .where('hours', 'is not', null)
    .$narrowType<{ hours: number }>()
    .execute();
}
