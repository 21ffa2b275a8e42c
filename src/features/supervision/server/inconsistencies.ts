import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import { addDays } from '#core/time';
import { managedSession } from '#features/sessions/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { inBatches, insertMissing } from '#platform/server/database';
import type { Inconsistency } from '../domain';
import { siteSessions, withTeachers } from './site-sessions';

const DAYS_LISTED = 60;

/** Latest first. */
export async function listInconsistencies(context: Context, actor: Actor): Promise<Inconsistency[]> {
  requireRole(actor, SUPERVISORS);
  const { db } = context;
  const today = todayAt(context, actor);

  const rows = await siteSessions(context, actor)
    .where('day', '>=', addDays(today, -DAYS_LISTED))
    .where('day', '<=', today)
    .where(({ eb, and, or }) =>
      or([
        eb('sessions.id', 'in', db.selectFrom('covers').select('sessionId')),
        and([
          eb('unplanned', '=', 1),
          eb('roll', '!=', 'none'),
          eb('sessions.classId', 'in', db.selectFrom('homeGroupClasses').select('classId')),
        ]),
      ]),
    )
    .execute();
  const ids = rows.map(({ id }) => id);

  const seen = await inBatches(ids, (batch) =>
    db.selectFrom('seenInconsistencies').select('sessionId').where('sessionId', 'in', batch).execute(),
  );
  const openers = groupBy(
    await inBatches(ids, (batch) =>
      db
        .selectFrom('entries')
        .innerJoin('people', 'people.id', 'actorId')
        .select(['sessionId', 'name'])
        .where('sessionId', 'in', batch)
        .where('kind', '=', 'open')
        .execute(),
    ),
    ({ sessionId }) => sessionId,
  );

  return (await withTeachers(context, rows)).reverse().map((session) => ({
    ...session,
    takenBy: unique([...session.coveredBy, ...(openers.get(session.id) ?? []).map(({ name }) => name)]),
    otherTeacher: session.coveredBy.length > 0,
    wrongPeriod: session.unplanned === 1,
    seen: seen.some(({ sessionId }) => sessionId === session.id),
  }));
}

export async function setSeen(context: Context, actor: Actor, sessionId: string, seen: boolean): Promise<void> {
  requireRole(actor, SUPERVISORS);
  await managedSession(context, actor, sessionId);

  const { db } = context;
  if (seen) await insertMissing(db, 'seenInconsistencies', [{ sessionId }]);
  else await db.deleteFrom('seenInconsistencies').where('sessionId', '=', sessionId).execute();
}
