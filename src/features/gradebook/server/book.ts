import type { Actor } from '#core/actor';
import { hundredths, quotient } from '#core/decimal';
import { isStaying } from '#features/classes/domain';
import { type ClassRow, membersOf, requireClass } from '#features/classes/server';
import { scaleAt } from '#features/grades/server';
import { buildReport } from '#features/reports/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import type { Assessment, Cell, Gradebook, Score } from '../domain';
import { assessmentsOf } from './assessments';

export function toScore(stored: string | null | undefined): Score {
  if (!stored) return null;

  return stored === 'excused' ? stored : Number(stored);
}

export function scoreRowsOf({ db }: Context, classId: string): Promise<Tables['scores'][]> {
  return db
    .selectFrom('scores')
    .selectAll()
    .where('assessmentId', 'in', db.selectFrom('assessments').select('id').where('classId', '=', classId))
    .execute();
}

/** For a caller who has checked rights. Attendance is as it stands now, free absences forgiven. */
export async function bookOf(context: Context, actor: Actor, row: ClassRow): Promise<Gradebook> {
  const assessments = await assessmentsOf(context, row.id);
  const stored = new Map(
    (await scoreRowsOf(context, row.id)).map((one) => [`${one.assessmentId} ${one.personId}`, one]),
  );
  const report = assessments.some(({ type }) => type === 'attendance')
    ? await buildReport(context, actor, row, { isSettled: true })
    : undefined;
  const attended = new Map(report?.people.map(({ id, outlook }) => [id, outlook.soFar]));

  function cellOf({ id, type, maximum }: Assessment, personId: string): Cell {
    const { score, published, version = 0 } = stored.get(`${id} ${personId}`) ?? {};
    const percent = attended.get(personId) ?? null;
    const derived = percent === null ? null : quotient(hundredths(percent) * hundredths(maximum), 1_000_000n);

    return { version, published: toScore(published), score: type === 'attendance' ? derived : toScore(score) };
  }

  const students = (await membersOf(context, row.id)).map((member) => ({
    ...member,
    hasLeft: !isStaying(member, todayAt(context, actor)),
    cells: assessments.map((assessment) => cellOf(assessment, member.id)),
  }));

  return { assessments, students, scale: await scaleAt(context, actor.site.id) };
}

export async function readGradebook(context: Context, actor: Actor, classId: string): Promise<Gradebook> {
  return bookOf(context, actor, await requireClass(context, actor, classId, 'manage'));
}
