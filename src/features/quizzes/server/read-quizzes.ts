import { type Actor, isAdministrator } from '#core/actor';
import { enterRoom } from '#features/classroom/server';
import type { Context } from '#platform/server/context';
import { firstPage } from '#platform/server/database';
import type { Quiz, QuizSummary } from '../domain';
import { lineOf, quizInReach, summaryOf } from './access';
import { obstacleTo, requiredClassOf } from './attempts';
import { questionsOf } from './questions';
import { attemptsAt } from './scores';

export async function contestFields({ db }: Context, actor: Actor): Promise<string[]> {
  const rows = await db
    .selectFrom('quizzes')
    .select('field')
    .distinct()
    .where('classId', 'is', null)
    .where((row) => row.and({ siteId: actor.site.id, isPublished: 1 }))
    .where('removedAt', 'is', null)
    .orderBy('field')
    .execute();

  return rows.map(({ field }) => field);
}

/** Without a class, the contests. */
export async function listQuizzes(
  context: Context,
  actor: Actor,
  classId: string | null,
  { offset = 0, field }: { offset?: number; field?: string },
): Promise<{ items: QuizSummary[]; hasMore: boolean }> {
  const managesAll = classId ? (await enterRoom(context, actor, classId)).canManage : isAdministrator(actor);
  const { rows, hasMore } = await firstPage(
    context.db
      .selectFrom('quizzes')
      .selectAll()
      .where('classId', classId ? '=' : 'is', classId)
      .where('siteId', '=', actor.site.id)
      .where('removedAt', 'is', null)
      .$if(!managesAll, (query) => query.where((row) => row.or({ isPublished: 1, ownerId: actor.id })))
      .$if(!!field, (query) => query.where('field', '=', field ?? ''))
      .orderBy('closesAt', 'desc')
      .orderBy('id')
      .offset(offset),
  );

  return { items: rows.map(summaryOf), hasMore };
}

export async function readQuiz(context: Context, actor: Actor, id: string): Promise<Quiz> {
  const quiz = await quizInReach(context, actor, id);
  const own = await attemptsAt(context, id, actor.id);
  const anyAttempt = await context.db
    .selectFrom('quizAttempts')
    .select('id')
    .where('quizId', '=', id)
    .limit(1)
    .executeTakeFirst();

  return {
    ...summaryOf(quiz),
    version: quiz.version,
    canManage: quiz.canManage,
    isBegun: anyAttempt !== undefined,
    isInGradebook: quiz.assessmentId !== null,
    requiredClass: await requiredClassOf(context, quiz),
    refusal: (await obstacleTo(context, actor, quiz, own.length))?.reason ?? null,
    ownAttempts: own.map((attempt) => lineOf(quiz, attempt, context.now())),
    questions: quiz.canManage ? await questionsOf(context, id) : null,
  };
}
