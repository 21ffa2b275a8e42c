import { sql } from 'kysely';
import type { Actor } from '#core/actor';
import { addMinutes, type ClockTime, type Day, type Instant, wallClockAt } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { type Context, newId } from '#platform/server/context';
import { insertAll, type Tables } from '#platform/server/database';
import { compiledForIds } from '#platform/server/queries';
import { type FreeDays, isOnFreeDay, type SessionWithRoll } from '../domain';
import { freeDaysOf } from './free-days';

// Reads and writes for commands that have already checked the actor's rights.

type AnySessionRow = Tables['sessions'];

/** One of a class. */
export type SessionRow = AnySessionRow & { classId: string };
type Times = Pick<SessionRow, 'day' | 'time' | 'zone' | 'startsAt' | 'endsAt'>;

export function timesFromClock(day: Day, time: ClockTime, zone: string, minutes: number): Times {
  const startsAt = instantAt(day, time, zone);

  return { day, time, zone, startsAt, endsAt: addMinutes(startsAt, minutes) };
}

export function timesFromInstants(startsAt: Instant, endsAt: Instant, zone: string): Times {
  return { ...wallClockAt(startsAt, zone), zone, startsAt, endsAt };
}

export function newSessionRow<ClassId extends string | null>(
  columns: Times & Partial<AnySessionRow> & { classId: ClassId },
): AnySessionRow & { classId: ClassId } {
  return {
    id: newId(),
    groupId: null,
    seriesId: null,
    room: '',
    topic: '',
    type: null,
    period: null,
    unplanned: 0,
    withdrawn: 0,
    cancelled: 0,
    sourceKey: null,
    sourceHash: null,
    publishedAt: null,
    roll: 'none',
    held: 0,
    ...columns,
  };
}

export function sessionRowsOf(context: Context, classId: string, since: Instant = ''): Promise<SessionRow[]> {
  return context.db
    .selectFrom('sessions')
    .selectAll()
    .where('classId', '=', classId)
    .where('startsAt', '>=', since)
    .orderBy('startsAt')
    .orderBy('id')
    .$narrowType<{ classId: string }>()
    .execute();
}

/** What recording a mark needs to know of its session. A sitting's class is empty, which nobody manages or is in. */
export type SessionState = Pick<SessionRow, 'id' | 'classId' | 'roll' | 'held' | 'endsAt' | 'publishedAt'>;

export const sessionStates = compiledForIds((db, ids) =>
  db
    .selectFrom('sessions')
    .select(['id', sql<string>`coalesce(class_id, '')`.as('classId'), 'roll', 'held', 'endsAt', 'publishedAt'])
    .where('id', 'in', ids),
);

export function sessionRowById(context: Context, id: string): Promise<SessionRow | undefined> {
  return context.db
    .selectFrom('sessions')
    .selectAll()
    .where('id', '=', id)
    .where('classId', 'is not', null)
    .$narrowType<{ classId: string }>()
    .executeTakeFirst();
}

export async function insertSessions(context: Context, rows: readonly AnySessionRow[]): Promise<void> {
  await insertAll(context.db, 'sessions', rows);
}

export async function writeSession(context: Context, id: string, columns: Partial<SessionRow>): Promise<void> {
  await context.db.updateTable('sessions').set(columns).where('id', '=', id).execute();
}

/** A free day isn't written on its sessions, so making it ordinary again brings them back untouched. */
export function toSession(row: SessionRow, freeDays: readonly FreeDays[]): SessionWithRoll {
  const {
    time: _time,
    sourceKey: _key,
    sourceHash: _hash,
    unplanned: _unplanned,
    withdrawn: _withdrawn,
    ...shown
  } = row;

  return {
    ...shown,
    cancelled: row.cancelled === 1,
    held: row.held === 1,
    publishedAt: row.publishedAt ?? undefined,
    free: isOnFreeDay(row, freeDays),
  };
}

export async function sessionsOf(
  context: Context,
  actor: Actor,
  classId: string,
  since?: Instant,
): Promise<SessionWithRoll[]> {
  const freeDays = await freeDaysOf(context, actor, classId);

  return (await sessionRowsOf(context, classId, since))
    .filter((row) => !row.withdrawn || row.held)
    .map((row) => toSession(row, freeDays));
}
