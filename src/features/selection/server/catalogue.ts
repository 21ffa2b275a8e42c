import { type Actor, isStaff, REGISTRARS, requireRole } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import { classProblem } from '#features/classes/domain';
import { createCourse, teacherIdsOf, updateClass } from '#features/classes/server';
import { fixCourseTerms } from '#features/gradebook/server';
import { courseKeyOf, requireTerm } from '#features/grades/server';
import { personAtSite } from '#features/people/server';
import { requireDaysInOrder } from '#features/sites/domain';
import { listTerms } from '#features/sites/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { bit, insertMissing, upsert } from '#platform/server/database';
import { type Catalogue, type Offering, type OfferingDetails, type Period, selectionProblem } from '../domain';

/** Courses and classes are made in the name of whoever decided, who may have no such right of their own. */
export function asOffice(actor: Actor): Actor {
  return { ...actor, roles: ['administrator'] };
}

export async function periodOf({ db }: Context, termId: string): Promise<Period | null> {
  const row = await db.selectFrom('selectionPeriods').selectAll().where('termId', '=', termId).executeTakeFirst();

  return row ? { ...row, needsClearance: row.needsClearance === 1 } : null;
}

export async function offeringsOf({ db }: Context, termId: string): Promise<Offering[]> {
  const ids = db.selectFrom('offerings').select('offerings.id').where('termId', '=', termId);
  const meetings = groupBy(
    await db
      .selectFrom('meetings')
      .selectAll()
      .where('offeringId', 'in', ids)
      .orderBy('weekday')
      .orderBy('time')
      .execute(),
    (row) => row.offeringId,
  );
  const prerequisites = groupBy(
    await db.selectFrom('prerequisites').selectAll().where('offeringId', 'in', ids).execute(),
    (row) => row.offeringId,
  );
  const rows = await db
    .selectFrom('offerings')
    .innerJoin('courses', 'courses.id', 'courseId')
    .leftJoin('people', 'people.id', 'teacherId')
    .selectAll('offerings')
    .select(['code', 'courses.name', 'people.name as teacher'])
    .select(({ selectFrom }) =>
      selectFrom('choices')
        .select(({ fn }) => fn.countAll().as('count'))
        .whereRef('offeringId', '=', 'offerings.id')
        .as('taken'),
    )
    .where('termId', '=', termId)
    .orderBy('code')
    .orderBy('section')
    .execute();

  return rows.map((row) => ({
    ...{ ...row, taken: Number(row.taken), isPassFail: row.isPassFail === 1, meetings: meetings.get(row.id) ?? [] },
    prerequisiteIds: prerequisites.get(row.id)?.map(({ courseId }) => courseId) ?? [],
  }));
}

export function coursesAt(
  { db }: Context,
  siteId: string,
): Promise<(Catalogue['courses'][number] & { archivedAt: string | null })[]> {
  return db.selectFrom('courses').selectAll().where('siteId', '=', siteId).orderBy('code').execute();
}

export async function readCatalogue(context: Context, actor: Actor, termId: string): Promise<Catalogue> {
  requireRole(actor, REGISTRARS);
  await requireTerm(context, actor, termId);

  return {
    period: await periodOf(context, termId),
    offerings: await offeringsOf(context, termId),
    courses: await coursesAt(context, actor.site.id),
  };
}

export async function savePeriod(context: Context, actor: Actor, termId: string, period: Period): Promise<void> {
  requireRole(actor, REGISTRARS);
  requireDaysInOrder(period.firstDay, period.lastDay);
  await requireTerm(context, actor, termId);

  const columns = { ...period, needsClearance: bit(period.needsClearance) };

  await upsert(context.db, 'selectionPeriods', 'termId', { termId, ...columns });
}

export async function termOfOffering(context: Context, actor: Actor, id: string): Promise<string> {
  const row = await context.db.selectFrom('offerings').select('termId').where('id', '=', id).executeTakeFirst();
  if (!row || !(await listTerms(context, actor)).some((term) => term.id === row.termId))
    throw selectionProblem('offering-not-found');

  return row.termId;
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
