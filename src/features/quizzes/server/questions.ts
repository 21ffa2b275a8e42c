import { groupBy } from '#core/collections';
import type { Context } from '#platform/server/context';
import { bit, inBatches, insertAll } from '#platform/server/database';
import { type Answer, NO_ANSWER, type Question } from '../domain';

export async function questionsOf({ db }: Context, quizId: string): Promise<Question[]> {
  const rows = await db.selectFrom('questions').selectAll().where('quizId', '=', quizId).orderBy('place').execute();
  const options = await db
    .selectFrom('questionOptions')
    .selectAll()
    .where('quizId', '=', quizId)
    .orderBy('place')
    .execute();
  const optionsOf = groupBy(options, ({ question }) => question);

  return rows.map((row) => ({
    ...row,
    options: (optionsOf.get(row.place) ?? []).map(({ text, isCorrect }) => ({ text, isCorrect: isCorrect === 1 })),
  }));
}

export async function replaceQuestions({ db }: Context, quizId: string, questions: readonly Question[]): Promise<void> {
  const rows = questions.map(({ options: _options, ...question }, place) => ({ ...question, quizId, place }));
  const options = questions.flatMap(({ options }, question) =>
    options.map(({ text, isCorrect }, place) => ({
      quizId,
      question,
      place,
      text,
      isCorrect: bit(isCorrect),
    })),
  );

  await db.deleteFrom('questions').where('quizId', '=', quizId).execute();
  await db.deleteFrom('questionOptions').where('quizId', '=', quizId).execute();
  await insertAll(db, 'questions', rows);
  await insertAll(db, 'questionOptions', options);
}

export async function answersOf(
  { db }: Context,
  attempts: readonly { id: string }[],
): Promise<(attemptId: string, place: number) => Answer & { revision: number }> {
  const rows = await inBatches(
    attempts.map(({ id }) => id),
    (ids) => db.selectFrom('quizAnswers').selectAll().where('attemptId', 'in', ids).execute(),
  );
  const answers = new Map(
    rows.map((row) => [
      `${row.attemptId} ${row.place}`,
      { ...row, chosen: row.chosen.split(' ').filter(Boolean).map(Number) },
    ]),
  );

  return (attemptId, place) => answers.get(`${attemptId} ${place}`) ?? { ...NO_ANSWER, revision: 0 };
}
