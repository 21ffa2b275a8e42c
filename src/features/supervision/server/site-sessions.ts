import type { SelectQueryBuilder } from 'kysely';
import type { Actor } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import type { Day } from '#core/time';
import { teachersOf } from '#features/classes/server';
import { takesPlace } from '#features/sessions/domain';
import { freeDaysSince, type SessionRow, toSession } from '#features/sessions/server';
import type { Context } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';

// For queries that have already checked the actor's rights.

export type SiteSession = SessionRow & { className: string };

export function siteSessions(
  { db }: Context,
  actor: Actor,
): SelectQueryBuilder<Tables, 'sessions' | 'classes', SiteSession> {
  return db
    .selectFrom('sessions')
    .innerJoin('classes', 'classes.id', 'sessions.classId')
    .selectAll('sessions')
    .select('classes.name as className')
    .$narrowType<{ classId: string }>()
    .where('classes.siteId', '=', actor.site.id)
    .orderBy('startsAt')
    .orderBy('classes.name');
}

/** Those that take place, in current classes. */
export async function sessionsBetween(
  context: Context,
  actor: Actor,
  firstDay: Day,
  lastDay: Day,
): Promise<SiteSession[]> {
  const rows = await siteSessions(context, actor)
    .where('day', '>=', firstDay)
    .where('day', '<=', lastDay)
    .where('classes.archivedAt', 'is', null)
    .execute();
  const freeDays = await freeDaysSince(context, actor.site.id, firstDay);

  return rows.filter((row) => takesPlace(toSession(row, freeDays), row.held === 1));
}

/** Each with the names of its class's teachers, and of those who covered it. */
export async function withTeachers(
  context: Context,
  rows: readonly SiteSession[],
): Promise<(SiteSession & { teachers: string[]; coveredBy: string[] })[]> {
  const teachers = await teachersOf(context, unique(rows.map(({ classId }) => classId)));
  const covers = groupBy(
    await inBatches(
      rows.map(({ id }) => id),
      (ids) =>
        context.db
          .selectFrom('covers')
          .innerJoin('people', 'people.id', 'personId')
          .select(['sessionId', 'name'])
          .where('sessionId', 'in', ids)
          .execute(),
    ),
    ({ sessionId }) => sessionId,
  );
  const names = (people: { name: string }[] = []): string[] => people.map(({ name }) => name);

  return rows.map((row) => ({
    ...row,
    teachers: names(teachers.get(row.classId)),
    coveredBy: names(covers.get(row.id)),
  }));
}
