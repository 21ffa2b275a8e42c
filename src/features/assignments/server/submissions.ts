import type { Actor } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { derivedId } from '#core/hash';
import { isStaying } from '#features/classes/domain';
import { membersOf } from '#features/classes/server';
import { requireManaging, requireOpen, tellRoom } from '#features/classroom/server';
import { filesOf, holdFiles } from '#features/files/server';
import { cellsOf, publishScores, saveAllScores } from '#features/gradebook/server';
import { todayAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { type Tables, upsert } from '#platform/server/database';
import { type Assignment, assignmentProblem, type Marking, type Work } from '../domain';
import { assignmentInReach } from './assignments';

type SubmissionRow = Tables['submissions'];

const RETURNED = { en: 'Your work has been returned', es: 'Te han devuelto tu trabajo' };

function blank(assignmentId: string, personId: string): SubmissionRow {
  const id = derivedId('submission', assignmentId, personId);

  return { id, assignmentId, personId, text: '', submittedAt: null, feedback: '', markedAt: null, version: 0 };
}

async function submissionOf({ db }: Context, assignmentId: string, personId: string): Promise<SubmissionRow> {
  const row = await db
    .selectFrom('submissions')
    .selectAll()
    .where((one) => one.and({ assignmentId, personId }))
    .executeTakeFirst();

  return row ?? blank(assignmentId, personId);
}

async function save({ db }: Context, before: SubmissionRow, changes: Partial<SubmissionRow>): Promise<void> {
  const row = { ...before, ...changes, version: before.version + 1 };

  await upsert(db, 'submissions', 'id', row);
}

/** For its files, which their owner gets anyway. */
export async function submissionInReach(context: Context, actor: Actor, id: string): Promise<void> {
  const row = await context.db.selectFrom('submissions').select('assignmentId').where('id', '=', id).executeTakeFirst();
  const [, room] = await assignmentInReach(context, actor, row?.assignmentId ?? '');

  if (!room.canManage) throw generalProblem('forbidden');
}

export async function readAssignment(context: Context, actor: Actor, id: string): Promise<Assignment> {
  const [row, { canManage, name: className, archivedAt }] = await assignmentInReach(context, actor, id);
  const stored = await context.db
    .selectFrom('submissions')
    .selectAll()
    .where('assignmentId', '=', id)
    .$if(!canManage, (query) => query.where('personId', '=', actor.id))
    .execute();
  const workOf = new Map(stored.map((one) => [one.personId, one]));
  const [files, cells] = [await filesOf(context, [row, ...stored]), await cellsOf(context, id)];

  const submissions = (await membersOf(context, row.classId, canManage ? undefined : [actor.id]))
    .filter((member) => workOf.has(member.id) || isStaying(member, todayAt(context, actor)))
    .map((student) => {
      const [work, cell] = [workOf.get(student.id) ?? blank(id, student.id), cells(student.id)];

      return {
        ...work,
        student,
        files: files(work.id),
        isLate: (work.submittedAt ?? '') > row.dueAt,
        score: canManage ? cell.score : cell.published,
        scoreVersion: canManage ? cell.version : 0,
      };
    });

  return { ...row, className, canManage, archived: archivedAt !== null, files: files(id), submissions };
}

export function handIn(context: Context, actor: Actor, id: string, { text, fileIds }: Work): Promise<void> {
  return transaction(context, async (context) => {
    const [, room] = await assignmentInReach(context, actor, id);
    if (!requireOpen(room).studies) throw generalProblem('forbidden');
    if (!text && fileIds.length === 0) throw assignmentProblem('submission-empty');

    const before = await submissionOf(context, id, actor.id);
    const held = (await filesOf(context, [before]))(before.id).map((file) => file.id);
    // Sending the same again must not make it late.
    if (before.text === text && String(held.sort()) === String(fileIds.toSorted())) return;

    await save(context, before, { text, submittedAt: context.now() });
    await holdFiles(context, actor, { kind: 'submission', id: before.id }, fileIds);
  });
}

export function markWork(context: Context, actor: Actor, id: string, marking: Marking): Promise<void> {
  return transaction(context, async (context) => {
    const { personId, feedback, score, scoreVersion, version } = marking;
    const [{ name }, room] = await assignmentInReach(context, actor, id);
    const before = await submissionOf(context, id, personId);

    requireManaging(room);
    if (before.version !== version) throw assignmentProblem('submission-changed');

    await saveAllScores(context, actor, room.id, [{ assessmentId: id, personId, score, version: scoreVersion }]);
    await save(context, before, { feedback, markedAt: context.now() });
    await publishScores(context, actor, id, personId);
    await tellRoom(context, actor, room, { titles: RETURNED, about: name, link: `/assignments/${id}` }, [personId]);
  });
}
