import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import { dayAt } from '#core/time';
import { enterRoom, type Room, requireManaging, tellRoom } from '#features/classroom/server';
import { holdFiles } from '#features/files/server';
import type { AssessmentDetails } from '#features/gradebook/domain';
import { addAssessment, editAssessment, removeAssessment } from '#features/gradebook/server';
import { type Context, transaction } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import { type AssignmentDetails, type AssignmentSummary, assignmentProblem } from '../domain';

export type AssignmentRow = Tables['assignments'] & Tables['assessments'];

const NEWS = { en: 'You have a new assignment', es: 'Tienes una tarea nueva' };

function assignmentsWhere({ db }: Context, column: 'assessments.id' | 'classId', id: string): Promise<AssignmentRow[]> {
  return db
    .selectFrom('assignments')
    .innerJoin('assessments', 'assessments.id', 'assignments.id')
    .selectAll('assessments')
    .select(['text', 'dueAt'])
    .where(column, '=', id)
    .orderBy('dueAt', 'desc')
    .execute();
}

async function findAssignment(context: Context, actor: Actor, id: string): Promise<[AssignmentRow, Room]> {
  const [row] = await assignmentsWhere(context, 'assessments.id', id);

  return [
    row as AssignmentRow,
    await enterRoom(context, actor, row?.classId, assignmentProblem('assignment-not-found')),
  ];
}

export async function assignmentInReach(context: Context, actor: Actor, id: string): Promise<[AssignmentRow, Room]> {
  const [row, room] = await findAssignment(context, actor, id);
  if (row.removedAt) throw assignmentProblem('assignment-not-found');

  return [row, room];
}

/** A class has 100 assessments at most, so this needs no pages. */
export async function listAssignments(context: Context, actor: Actor, classId: string): Promise<AssignmentSummary[]> {
  const { canManage } = await enterRoom(context, actor, classId);
  const rows = (await assignmentsWhere(context, 'classId', classId)).filter(({ removedAt }) => !removedAt);
  const work = await inBatches(
    rows.map(({ id }) => id),
    (ids) =>
      context.db
        .selectFrom('submissions')
        .select(['assignmentId', 'submittedAt', 'markedAt'])
        .where('assignmentId', 'in', ids)
        .where('submittedAt', 'is not', null)
        .$if(!canManage, (query) => query.where('personId', '=', actor.id))
        .execute(),
  );
  const workOf = groupBy(work, ({ assignmentId }) => assignmentId);

  return rows.map((row) => {
    const handedIn = workOf.get(row.id) ?? [];

    return {
      ...row,
      handedIn: handedIn.length,
      late: handedIn.filter(({ submittedAt }) => (submittedAt ?? '') > row.dueAt).length,
      toMark: handedIn.filter(({ submittedAt, markedAt }) => (submittedAt ?? '') > (markedAt ?? '')).length,
    };
  });
}

function asAssessment({ site }: Actor, { name, maximum, weight, dueAt }: AssignmentDetails): AssessmentDetails {
  return { name, maximum, weight, type: 'assignment', day: dayAt(dueAt, site.zone) };
}

export function addAssignment(
  context: Context,
  actor: Actor,
  classId: string,
  details: AssignmentDetails,
): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    const { name, text, dueAt, fileIds } = details;
    const room = requireManaging(await enterRoom(context, actor, classId));
    const { id } = await addAssessment(context, actor, classId, asAssessment(actor, details));

    await context.db.insertInto('assignments').values({ id, text, dueAt }).execute();
    await holdFiles(context, actor, { kind: 'assignment', id }, fileIds);
    await tellRoom(context, actor, room, { titles: NEWS, about: name, link: `/assignments/${id}` });

    return { id };
  });
}

export function editAssignment(
  context: Context,
  actor: Actor,
  id: string,
  details: AssignmentDetails & { version: number },
): Promise<void> {
  return transaction(context, async (context) => {
    const { text, dueAt, fileIds, version } = details;
    const [{ type }, room] = await assignmentInReach(context, actor, id);

    requireManaging(room);
    await editAssessment(context, actor, id, { ...asAssessment(actor, details), type, version });
    await context.db.updateTable('assignments').set({ text, dueAt }).where('id', '=', id).execute();
    await holdFiles(context, actor, { kind: 'assignment', id }, fileIds);
  });
}

export async function removeAssignment(context: Context, actor: Actor, id: string, removed: boolean): Promise<void> {
  requireManaging((await findAssignment(context, actor, id))[1]);

  await removeAssessment(context, actor, id, removed);
}
