import { type Actor, isStaff, REGISTRARS, requireRole } from '#core/actor';
import { unique } from '#core/collections';
import { classProblem } from '#features/classes/domain';
import { createCourse, teacherIdsOf, updateClass } from '#features/classes/server';
import { fixCourseTerms } from '#features/gradebook/server';
import { courseKeyOf, requireTerm } from '#features/grades/server';
import { personAtSite } from '#features/people/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { bit, insertMissing } from '#platform/server/database';
import { type OfferingDetails, selectionProblem } from '../domain';
import { coursesAt, offeringsOf, termOfOffering } from './catalogue';

/** Courses and classes are made in the name of whoever decided, who may have no such right of their own. */
export function asOffice(actor: Actor): Actor {
  return { ...actor, roles: ['administrator'] };
}

async function clearParts({ db }: Context, id: string): Promise<void> {
  await db.deleteFrom('meetings').where('offeringId', '=', id).execute();
  await db.deleteFrom('prerequisites').where('offeringId', '=', id).execute();
}

async function courseFor(
  context: Context,
  actor: Actor,
  { code, name, prerequisiteIds }: OfferingDetails,
): Promise<string> {
  const courses = await coursesAt(context, actor.site.id);
  if (!prerequisiteIds.every((id) => courses.some((course) => course.id === id)))
    throw classProblem('course-not-found');

  const known = courses.find((course) => !course.archivedAt && courseKeyOf(course) === courseKeyOf({ code, name }));
  if (known) await context.db.updateTable('courses').set({ name }).where('id', '=', known.id).execute();

  return (known ?? (await createCourse(context, asOffice(actor), { code, name }))).id;
}

/** Other teachers of the class stay. */
async function handOver(
  context: Context,
  actor: Actor,
  classId: string,
  from: string | null,
  to: string | null,
): Promise<void> {
  const others = (await teacherIdsOf(context, classId)).filter((id) => id !== from);
  const teacherIds = unique(to ? [...others, to] : others);

  await updateClass(context, asOffice(actor), classId, { teacherIds });
}

export function saveOffering(
  context: Context,
  actor: Actor,
  target: { termId: string } | { id: string },
  details: OfferingDetails,
): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    requireRole(actor, REGISTRARS);

    const { db } = context;
    const { section, credits, isPassFail, seats, teacherId, name } = details;
    const [id, termId] =
      'id' in target
        ? [target.id, await termOfOffering(context, actor, target.id)]
        : [newId(), (await requireTerm(context, actor, target.termId)).id];
    const [all, courseId] = [await offeringsOf(context, termId), await courseFor(context, actor, details)];
    const before = all.find((one) => one.id === id);
    const teacher = teacherId && (await personAtSite(context, actor, teacherId));

    if (teacher && !isStaff(teacher)) throw classProblem('not-a-teacher', { name: teacher.name });
    if (all.some((one) => one !== before && one.courseId === courseId && one.section === section))
      throw selectionProblem('offering-twice', { name });
    if (before && before.taken > seats) throw selectionProblem('seats-below-taken', { count: before.taken });
    if (before && (before.taken > 0 || before.classId) && before.courseId !== courseId)
      throw selectionProblem('offering-chosen');

    const columns = {
      courseId,
      section,
      credits,
      seats,
      teacherId,
      isPassFail: bit(isPassFail),
    };
    await db
      .insertInto('offerings')
      .values({ id, termId, ...columns })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
      .execute();

    await clearParts(context, id);
    for (const meeting of details.meetings) await insertMissing(db, 'meetings', [{ ...meeting, offeringId: id }]);
    for (const needed of unique(details.prerequisiteIds).filter((one) => one !== courseId))
      await db.insertInto('prerequisites').values({ offeringId: id, courseId: needed }).execute();

    if (before?.classId) {
      await fixCourseTerms(context, before.classId, { courseId, termId, credits, isPassFail });
      if (teacherId !== before.teacherId) await handOver(context, actor, before.classId, before.teacherId, teacherId);
    }

    return { id };
  });
}

export function removeOffering(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, REGISTRARS);

    const all = await offeringsOf(context, await termOfOffering(context, actor, id));
    if (all.some((one) => one.id === id && one.taken > 0)) throw selectionProblem('offering-chosen');

    await clearParts(context, id);
    await context.db.deleteFrom('offerings').where('id', '=', id).execute();
  });
}
