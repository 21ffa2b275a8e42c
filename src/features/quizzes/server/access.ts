import { type Actor, isAdministrator, isStaff } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import type { Problem } from '#core/problem';
import { addMinutes, type Instant } from '#core/time';
import { enterRoom, type Room, requireOpen } from '#features/classroom/server';
import { requireArea } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { GRACE_SECONDS, type QuizSummary, quizProblem, type Result } from '../domain';

export type QuizRow = Tables['quizzes'];
export type AttemptRow = Tables['quizAttempts'];

export interface Reached extends QuizRow {
  canManage: boolean;
  /** A contest has none. */
  room?: Room;
}

/** Drafts and removed ones too, but only for those who manage them. */
export async function findQuiz(
  context: Context,
  actor: Actor,
  id: string,
  missing: Problem = quizProblem('quiz-not-found'),
): Promise<Reached> {
  const row = await context.db.selectFrom('quizzes').selectAll().where('id', '=', id).executeTakeFirst();
  if (row?.siteId !== actor.site.id) throw missing;

  const room = row.classId ? await enterRoom(context, actor, row.classId, missing) : undefined;
  const canManage = room ? room.canManage : row.ownerId === actor.id || isAdministrator(actor);

  if (!canManage && (!row.isPublished || row.removedAt)) throw missing;
  if (!room) await requireArea(context, actor.site.id, 'contests');

  return { ...row, room, canManage };
}

export async function quizInReach(
  context: Context,
  actor: Actor,
  id: string,
  missing = quizProblem('quiz-not-found'),
): Promise<Reached> {
  const quiz = await findQuiz(context, actor, id, missing);
  if (quiz.removedAt) throw missing;

  return quiz;
}

export async function managedQuiz(context: Context, actor: Actor, id: string): Promise<Reached> {
  const quiz = await quizInReach(context, actor, id);
  if (!quiz.canManage) throw generalProblem('forbidden');

  return quiz;
}

/** Once a student's contest has closed, the points that it gave are not theirs to take away. */
export function requireChangeable(
  { now }: Context,
  actor: Actor,
  { canManage, room, isPublished, closesAt }: Reached,
): void {
  if (!canManage) throw generalProblem('forbidden');
  if (room) requireOpen(room);
  if (!isStaff(actor) && isPublished && closesAt <= now()) throw quizProblem('contest-final');
}

export function summaryOf(row: QuizRow): QuizSummary {
  return { ...row, shuffles: row.shuffles === 1, isPublished: row.isPublished === 1 };
}

export function takesAnswers(quiz: QuizRow, { isHandedIn, endsAt }: AttemptRow, now: Instant): boolean {
  return !isHandedIn && now < quiz.closesAt && now < addMinutes(endsAt, GRACE_SECONDS / 60);
}

/** A score is never told while an answer could still change it: it would say whether that answer is right. */
export function lineOf(quiz: Reached, attempt: AttemptRow, now: Instant): Omit<Result, 'student'> {
  const isTold = now >= quiz.closesAt || (quiz.kind === 'quiz' && !takesAnswers(quiz, attempt, now));

  return {
    ...attempt,
    isRunning: !attempt.isHandedIn && now < attempt.endsAt,
    score: quiz.canManage || isTold ? attempt.score : null,
  };
}
