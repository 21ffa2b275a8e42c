import { type Actor, isSupervisor } from '#core/actor';
import { byId } from '#core/collections';
import { type ClassRow, requireClass } from '#features/classes/server';
import { asPassFail, stepFor } from '#features/grades/domain';
import { courseKeyOf, requireGrade, requireTerm, standingResults, writeResult } from '#features/grades/server';
import { markProblem } from '#features/marks/domain';
import { buildReport } from '#features/reports/server';
import { type Context, transaction } from '#platform/server/context';
import { bit, upsert } from '#platform/server/database';
import { type CourseTerms, type FinalGrades, type Finals, finalAverage, gradebookProblem } from '../domain';
import { bookOf } from './book';

export async function courseTermsOf({ db }: Context, classId: string): Promise<Pick<Finals, 'terms' | 'isFixed'>> {
  const row = await db.selectFrom('courseTerms').selectAll().where('classId', '=', classId).executeTakeFirst();

  return {
    terms: row ? { termId: row.termId, credits: row.credits, isPassFail: row.isPassFail === 1 } : null,
    isFixed: Boolean(row?.courseId),
  };
}

async function writeCourseTerms(
  { db }: Context,
  classId: string,
  { termId, credits, isPassFail }: CourseTerms,
  courseId: string | null,
): Promise<void> {
  const columns = { termId, credits, courseId, isPassFail: bit(isPassFail) };

  await upsert(db, 'courseTerms', 'classId', { classId, ...columns });
}

/** The teacher then has no say in them. */
export function fixCourseTerms(
  context: Context,
  classId: string,
  { courseId, ...terms }: CourseTerms & { courseId: string },
): Promise<void> {
  return writeCourseTerms(context, classId, terms, courseId);
}

/** Someone falls short who can't reach the required attendance even by missing nothing more. */
export async function readFinals(context: Context, actor: Actor, classId: string): Promise<Finals> {
  const row = await requireClass(context, actor, classId, 'manage');
  const { assessments, students, scale } = await bookOf(context, actor, row);
  const attendance = byId((await buildReport(context, actor, row, { isSettled: true })).people);
  const given = new Map((await standingResults(context, { classId })).map((result) => [result.personId, result]));
  // What the registrar took off a record is not proposed again.
  const removed = byId(
    await context.db
      .selectFrom('results')
      .select('personId as id')
      .where('classId', '=', classId)
      .where('removedBy', 'is not', null)
      .execute(),
  );

  return {
    ...(await courseTermsOf(context, classId)),
    students: students.map(({ cells, hasLeft, ...student }) => {
      const items = assessments.map((assessment, column) => ({
        ...assessment,
        score: cells[column]?.published ?? null,
      }));
      const average = finalAverage(items);
      const isShortOfAttendance = (attendance.get(student.id)?.outlook.best ?? 100) < (row.requiredPercent ?? 0);
      const earned =
        (isShortOfAttendance && scale.shortAttendanceGrade) || (average === null ? null : stepFor(scale, average).name);
      const missing = items.filter(({ score, weight }) => score === null && weight > 0).length;
      const due = hasLeft && missing > 0 ? 'W' : earned;

      return {
        ...student,
        average,
        missing,
        isShortOfAttendance,
        proposed: !given.has(student.id) && removed.has(student.id) ? null : due,
        given: given.get(student.id) ?? null,
      };
    }),
  };
}

/** A teacher can rename and relink their class, which must not let them replace a grade in a course of the catalogue. */
async function courseOf({ db }: Context, actor: Actor, row: ClassRow): Promise<{ code: string; name: string }> {
  const courses = db.selectFrom('courses').select(['code', 'name']).where('siteId', '=', actor.site.id);
  const offered = await courses.innerJoin('courseTerms', 'courseId', 'id').select('classId').execute();
  const own = offered.find(({ classId }) => classId === row.id);
  const { code, name } = own ?? (await courses.where('id', '=', row.courseId ?? '').executeTakeFirst()) ?? row;

  if (!own && !isSupervisor(actor) && offered.some((one) => courseKeyOf(one) === courseKeyOf({ code, name })))
    throw gradebookProblem('course-in-catalogue', { code });

  return { code, name };
}

export function giveFinals(
  context: Context,
  actor: Actor,
  classId: string,
  { grades, ...asked }: FinalGrades,
): Promise<void> {
  return transaction(context, async (context) => {
    const row = await requireClass(context, actor, classId, 'manage');
    const { assessments, students, scale } = await bookOf(context, actor, row);
    const draft = assessments.find((_, column) =>
      students.some(({ cells }) => cells[column]?.score !== cells[column]?.published),
    );
    if (draft) throw gradebookProblem('scores-unpublished', { name: draft.name });

    const held = await courseTermsOf(context, classId);
    const terms = (held.isFixed && held.terms) || asked;
    const result = { ...(await courseOf(context, actor, row)), classId, termId: terms.termId, credits: terms.credits };
    const given = new Map((await standingResults(context, { classId })).map((one) => [one.personId, one]));

    await requireTerm(context, actor, terms.termId);
    if (!held.isFixed) await writeCourseTerms(context, classId, terms, null);

    for (const { personId, grade: name, replacesId } of new Map(grades.map((one) => [one.personId, one])).values()) {
      const [student, before] = [students.find(({ id }) => id === personId), given.get(personId)];
      if (!student) throw markProblem('not-enrolled');

      const grade = terms.isPassFail ? asPassFail(requireGrade(scale, name)) : requireGrade(scale, name);
      if (before?.grade === grade.name && before.termId === terms.termId && before.credits === terms.credits) continue;
      if ((before?.id ?? null) !== replacesId) throw gradebookProblem('final-grade-changed', { name: student.name });

      await writeResult(context, actor, { ...result, personId }, grade, before?.id);
    }
  });
}
