import { groupBy } from '#core/collections';
import { sumOf } from '#core/decimal';
import { setAwards } from '#features/levels/server';
import { type Context, transaction } from '#platform/server/context';
import { bit } from '#platform/server/database';
import { marksFor, type Question } from '../domain';
import type { AttemptRow } from './access';
import { answersOf } from './questions';

export function attemptsAt({ db }: Context, quizId: string, personId?: string): Promise<AttemptRow[]> {
  return db
    .selectFrom('quizAttempts')
    .selectAll()
    .where('quizId', '=', quizId)
    .$if(personId !== undefined, (query) => query.where('personId', '=', personId ?? ''))
    .orderBy('id')
    .execute();
}

export function secondsOf({ startedAt, endsAt }: AttemptRow): number {
  return Math.round((Date.parse(endsAt) - Date.parse(startedAt)) / 1000);
}

export function betterFirst(a: AttemptRow, b: AttemptRow): number {
  return b.score - a.score || secondsOf(a) - secondsOf(b);
}

/** Each person's best that has ended, the best first. */
export async function bestAttempts(context: Context, quizId: string): Promise<AttemptRow[]> {
  const now = context.now();
  const ended = (await attemptsAt(context, quizId)).filter(({ endsAt }) => endsAt <= now).sort(betterFirst);

  return [...groupBy(ended, ({ personId }) => personId).values()].flatMap((own) => own.slice(0, 1));
}

export async function markAttempts(
  context: Context,
  questions: readonly Question[],
  attempts: readonly AttemptRow[],
): Promise<void> {
  const answerOf = await answersOf(context, attempts);

  for (const { id, score: before } of attempts) {
    const score = sumOf(questions.map((question, place) => marksFor(question, answerOf(id, place))));
    if (score !== before) await context.db.updateTable('quizAttempts').set({ score }).where('id', '=', id).execute();
  }
}

/** Brings the points that a quiz gives into line with its results. It can be repeated, and follows any correction. */
export function settle(context: Context, id: string): Promise<void> {
  return transaction(context, async (context) => {
    const { db } = context;
    const { kind, title, points, maximum, closesAt, removedAt } = await db
      .selectFrom('quizzes')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    const isClosed = closesAt <= context.now();
    const best = isClosed && kind !== 'quiz' && !removedAt ? await bestAttempts(context, id) : [];
    const earned = best.map(({ personId, score }) => ({ personId, points: Math.round((points * score) / maximum) }));

    await setAwards(context, { sourceId: id, title, earnedAt: closesAt }, earned);
    await db
      .updateTable('quizzes')
      .set({ isSettled: bit(isClosed) })
      .where('id', '=', id)
      .execute();
  });
}

export async function settleClosed(context: Context): Promise<void> {
  const due = await context.db
    .selectFrom('quizzes')
    .select('id')
    .where('isSettled', '=', 0)
    .where('closesAt', '<=', context.now())
    .execute();

  for (const { id } of due) await settle(context, id);
}
