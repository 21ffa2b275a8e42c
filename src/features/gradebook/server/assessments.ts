import type { Actor } from '#core/actor';
import { fold } from '#core/text';
import { type ClassRow, requireClass, selectClasses } from '#features/classes/server';
import { type Context, newId, transaction } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { type AssessmentDetails, gradebookProblem } from '../domain';
import { MAX_ASSESSMENTS } from '../domain/limits';

type AssessmentRow = Tables['assessments'];

/** By date, with those that have none at the end. */
export function assessmentsOf({ db }: Context, classId: string): Promise<AssessmentRow[]> {
  return db
    .selectFrom('assessments')
    .selectAll()
    .where('classId', '=', classId)
    .where('removedAt', 'is', null)
    .orderBy('day', (order) => order.asc().nullsLast())
    .orderBy('id')
    .execute();
}

export async function managedAssessment(
  context: Context,
  actor: Actor,
  id: string,
): Promise<[AssessmentRow, ClassRow]> {
  const assessment = await context.db.selectFrom('assessments').selectAll().where('id', '=', id).executeTakeFirst();
  const row =
    assessment &&
    (await selectClasses(context, actor, 'manage').where('id', '=', assessment.classId).executeTakeFirst());
  if (!assessment || !row) throw gradebookProblem('assessment-not-found');

  return [assessment, row];
}

/** Files name their columns by it. */
async function requireRoomFor(
  context: Context,
  { id, classId, name }: Pick<AssessmentRow, 'id' | 'classId' | 'name'>,
): Promise<void> {
  const others = (await assessmentsOf(context, classId)).filter((one) => one.id !== id);

  if (others.some((one) => fold(one.name) === fold(name))) throw gradebookProblem('assessment-name-taken', { name });
  if (others.length >= MAX_ASSESSMENTS) throw gradebookProblem('too-many-assessments', { limit: MAX_ASSESSMENTS });
}

export function addAssessment(
  context: Context,
  actor: Actor,
  classId: string,
  details: AssessmentDetails,
): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    const row = { ...details, id: newId(), classId, version: 0 };

    await requireClass(context, actor, classId, 'manage');
    await requireRoomFor(context, row);
    await context.db.insertInto('assessments').values(row).execute();

    return row;
  });
}

export function editAssessment(
  context: Context,
  actor: Actor,
  id: string,
  details: AssessmentDetails & { version: number },
): Promise<void> {
  return transaction(context, async (context) => {
    const { db } = context;
    const [before] = await managedAssessment(context, actor, id);
    const scores = await db
      .selectFrom('scores')
      .select(['score', 'published'])
      .where('assessmentId', '=', id)
      .execute();
    const score = Math.max(0, ...scores.flatMap((row) => [Number(row.score) || 0, Number(row.published) || 0]));

    if (before.version !== details.version) throw gradebookProblem('assessment-changed');
    if (score > details.maximum) throw gradebookProblem('maximum-below-score', { score });
    if (scores.length > 0 && (before.type === 'attendance') !== (details.type === 'attendance'))
      throw gradebookProblem('attendance-is-derived');

    await requireRoomFor(context, { ...before, ...details });
    await db
      .updateTable('assessments')
      .set({ ...details, version: before.version + 1 })
      .where('id', '=', id)
      .execute();
  });
}

export function removeAssessment(context: Context, actor: Actor, id: string, removed: boolean): Promise<void> {
  return transaction(context, async (context) => {
    const [assessment] = await managedAssessment(context, actor, id);
    if (!removed) await requireRoomFor(context, assessment);

    await context.db
      .updateTable('assessments')
      .set({ removedAt: removed ? context.now() : null })
      .where('id', '=', id)
      .execute();
  });
}
