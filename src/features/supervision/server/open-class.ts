import type { Actor } from '#core/actor';
import { instantAt } from '#core/wall-clock';
import { classProblem } from '#features/classes/domain';
import { managesClass, wasEverIn } from '#features/classes/server';
import { boardTopic } from '#features/marks/server';
import { sessionProblem } from '#features/sessions/domain';
import { insertSessions, newSessionRow, timesFromInstants } from '#features/sessions/server';
import { changeSite } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { type Opening, periodOf, type SchoolDay, supervisionProblem } from '../domain';
import { readSchoolDay } from './school-day';

async function addOutsideTimetable(
  context: Context,
  actor: Actor,
  today: SchoolDay,
  opening: Opening,
): Promise<string> {
  const { site } = actor;
  const period = periodOf(today, opening);
  const times = timesFromInstants(
    instantAt(today.day, period.starts, site.zone),
    instantAt(today.day, period.ends, site.zone),
    site.zone,
  );
  const session = newSessionRow({ classId: opening.classId, period: period.number, unplanned: 1, ...times });
  await changeSite(context, actor, (context) => insertSessions(context, [session]));

  return session.id;
}

/** Someone may have opened it a moment ago, and on a free day the day's lessons leave it out. */
async function sessionInPeriod(
  { db }: Context,
  day: string,
  { classId, period }: Opening,
): Promise<string | undefined> {
  const row = await db
    .selectFrom('sessions')
    .select('id')
    .where((session) => session.and({ classId, day, period, cancelled: 0 }))
    .orderBy('id')
    .executeTakeFirst();

  return row?.id;
}

export async function cover(context: Context, actor: Actor, classId: string, sessionId: string): Promise<void> {
  const { db, now } = context;
  if (await wasEverIn(context, classId, actor.id)) throw supervisionProblem('own-class-as-student');

  const added = await db
    .insertInto('covers')
    .values({ sessionId, personId: actor.id, createdAt: now() })
    .onConflict((conflict) => conflict.doNothing())
    .returning('sessionId')
    .execute();
  if (added.length > 0) await db.deleteFrom('seenInconsistencies').where('sessionId', '=', sessionId).execute();
}

/** Any teacher may stand in for another, today: the class is waiting. Returns the id of the session. */
export async function openClass(context: Context, actor: Actor, opening: Opening): Promise<string> {
  const { classId, period, sessionId } = opening;

  const today = await readSchoolDay(context, actor);
  if (!today.classes.some(({ id }) => id === classId)) throw classProblem('class-not-found');

  const planned = today.lessons.find(
    (lesson) => lesson.classId === classId && lesson.period === period && lesson.id === (sessionId ?? lesson.id),
  );
  if (sessionId && !planned) throw sessionProblem('session-not-found');

  return transaction(context, async (context) => {
    const id =
      planned?.id ??
      (await sessionInPeriod(context, today.day, opening)) ??
      (await addOutsideTimetable(context, actor, today, opening));
    if (!(await managesClass(context, actor, classId))) await cover(context, actor, classId, id);

    for (const topic of [classId, boardTopic(actor.site.id)]) context.live.announce(topic);

    return id;
  });
}
