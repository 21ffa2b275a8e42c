import { type Actor, isSupervisor } from '#core/actor';
import { unique } from '#core/collections';
import { generalProblem } from '#core/general-problems';
import { daysBetween } from '#core/time';
import { managedClassIds, teacherIdsOf } from '#features/classes/server';
import { deleteFiles } from '#features/files/server';
import { editableUntil } from '#features/marks/domain';
import { rollRulesAt } from '#features/marks/server';
import { notify } from '#features/notifications/server';
import { officeOf } from '#features/people/server';
import { type Lesson, lessonsOf, studentInReach } from '#features/reports/server';
import { requireDaysInOrder } from '#features/sites/domain';
import { type Context, newId, transaction } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { type ExcuseRequest, excuseProblem, MAX_DAYS, MAX_WAITING } from '../domain';
import { attach } from './attachments';
import { type ExcuseRow, requireChangeable } from './read-excuses';
import { excuseWording } from './wording';

/** A teacher gets those of their own classes. */
export async function excusableLessons(
  context: Context,
  actor: Actor,
  personId: string,
  days: Pick<ExcuseRequest, 'firstDay' | 'lastDay'>,
): Promise<Lesson[]> {
  const { seesAll } = await studentInReach(context, actor, personId);
  requireDaysInOrder(days.firstDay, days.lastDay);
  if (daysBetween(days.firstDay, days.lastDay) >= MAX_DAYS) throw excuseProblem('excuse-too-long', { days: MAX_DAYS });

  const lessons = await lessonsOf(context, actor, personId, days);
  const managed = await managedClassIds(context, actor, unique(lessons.map(({ classId }) => classId)));

  return lessons.filter(({ classId }) => seesAll || managed.has(classId));
}

/** The class's teachers, else the supervisors, else the administrators. */
async function decidersOf(context: Context, { classId, siteId }: ExcuseRow): Promise<string[]> {
  const teacherIds = classId ? await teacherIdsOf(context, classId) : [];

  return teacherIds.length > 0 ? teacherIds : officeOf(context, siteId, 'supervisor');
}

/** A teacher who could enter an excuse and grant it would get around the time for changes. */
async function isPastTeachersTime(context: Context, actor: Actor, lessons: readonly Lesson[]): Promise<boolean> {
  const rules = await rollRulesAt(context, actor.site.id);
  const now = context.now();

  return lessons.some((lesson) => (editableUntil(lesson, rules) ?? now) < now);
}

/** Returns its id. */
export function askForExcuse(
  context: Context,
  actor: Actor,
  personId: string,
  { sessionIds, fileIds, ...request }: ExcuseRequest,
): Promise<string> {
  return transaction(context, async (context) => {
    const { db, now } = context;
    const { person, seesAll } = await studentInReach(context, actor, personId);
    const named = (await excusableLessons(context, actor, personId, request)).filter(({ id }) =>
      sessionIds.includes(id),
    );
    if (named.length < unique(sessionIds).length) throw excuseProblem('excuse-session-unknown');

    const [onlyClassId = null, otherClassId] = unique(named.map(({ classId }) => classId));
    const classId = otherClassId ? null : onlyClassId;
    if (person.erased || (!seesAll && !classId)) throw generalProblem('forbidden');

    const waiting = await db
      .selectFrom('excuses')
      .select('id')
      .where('personId', '=', personId)
      .where('decision', 'is', null)
      .execute();
    if (waiting.length >= MAX_WAITING) throw excuseProblem('too-many-excuses', { count: waiting.length });

    const isForSupervisors = !seesAll && (await isPastTeachersTime(context, actor, named));
    const row: ExcuseRow = {
      ...{
        id: newId(),
        siteId: actor.site.id,
        personId,
        askerId: actor.id,
        classId: isForSupervisors ? null : classId,
        reason: request.reason,
        createdAt: now(),
      },
      ...{ firstDay: named[0]?.day ?? request.firstDay, lastDay: named.at(-1)?.day ?? request.lastDay },
      ...{ decision: null, deciderId: null, decidedAt: null, answer: '' },
    };
    await db.insertInto('excuses').values(row).execute();
    await attach(context, actor, row.id, fileIds);
    await inBatches(named, (batch) =>
      db
        .insertInto('excuseSessions')
        .values(batch.map(({ id }) => ({ excuseId: row.id, sessionId: id })))
        .execute(),
    );

    const deciders = isSupervisor(actor) ? [] : (await decidersOf(context, row)).filter((id) => id !== actor.id);
    await notify(context, 'excuse', deciders, {
      wording: excuseWording('asked', person.name, row),
      link: '/excuses',
      aboutId: personId,
    });

    return row.id;
  });
}

export function withdrawExcuse(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    await requireChangeable(context, actor, id);
    await context.db.deleteFrom('excuseSessions').where('excuseId', '=', id).execute();
    await context.db.deleteFrom('excuses').where('id', '=', id).execute();
    await deleteFiles(context, [id]);
  });
}
