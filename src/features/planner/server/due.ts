import type { Actor } from '#core/actor';
import { compareText } from '#core/collections';
import { daysAfter } from '#core/time';
import { settingsAt, todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Due } from '../domain';

export async function listDue(context: Context, actor: Actor): Promise<Due[]> {
  const { db } = context;
  const since = daysAfter(context.now(), -14);
  if ((await settingsAt(context, actor.site.id)).areasOff.includes('classroom')) return [];

  const classIds = db
    .selectFrom('enrolments')
    .innerJoin('classes', 'classes.id', 'classId')
    .select('classId')
    .where('personId', '=', actor.id)
    .where('groupId', 'is', null)
    .where('archivedAt', 'is', null)
    .where(({ eb, or }) => or([eb('lastDay', 'is', null), eb('lastDay', '>', todayAt(context, actor))]));

  const assignments = await db
    .selectFrom('assignments')
    .innerJoin('assessments', 'assessments.id', 'assignments.id')
    .leftJoin('submissions', (join) => join.onRef('assignmentId', '=', 'assignments.id').on('personId', '=', actor.id))
    .select(['assignments.id', 'classId', 'name as title', 'dueAt', 'submissions.id as work'])
    .where('classId', 'in', classIds)
    .where('removedAt', 'is', null)
    .where('dueAt', '>', since)
    .execute();
  const quizzes = await db
    .selectFrom('quizzes')
    .select(['id', 'kind', 'classId', 'title', 'opensAt', 'closesAt as dueAt'])
    .select(({ selectFrom }) =>
      selectFrom('quizAttempts')
        .select('quizAttempts.id')
        .whereRef('quizId', '=', 'quizzes.id')
        .where('personId', '=', actor.id)
        .limit(1)
        .as('work'),
    )
    .where('classId', 'in', classIds)
    .where('isPublished', '=', 1)
    .where('removedAt', 'is', null)
    .where('closesAt', '>', context.now())
    .execute();

  return [...assignments.map((row) => ({ ...row, kind: 'assignment', opensAt: null })), ...quizzes]
    .map((row) => ({ ...row, isDone: row.work !== null }) as Due)
    .sort((a, b) => compareText(a.dueAt, b.dueAt));
}
