import type { Actor } from '#core/actor';
import { unique } from '#core/collections';
import { generalProblem } from '#core/general-problems';
import { earliest } from '#core/time';
import { type Context, transaction } from '#platform/server/context';
import { type Given, isChoice, optionOrder, type Question, quizProblem } from '../domain';
import { type AttemptRow, requireChangeable, takesAnswers } from './access';
import { attemptInReach } from './attempts';
import { answersOf, questionsOf } from './questions';
import { markAttempts, settle } from './scores';

async function saveAnswer(
  { db }: Context,
  attempt: AttemptRow,
  question: Question | undefined,
  given: Given,
): Promise<void> {
  if (!question) throw quizProblem('question-not-found');

  const shown = optionOrder(question, given.place, attempt.seed);
  const chosen = unique(given.chosen).map((position) => shown[position]);
  if (chosen.includes(undefined)) throw quizProblem('question-not-found');

  const answer = { chosen: chosen.join(' '), typed: isChoice(question) ? '' : given.typed, revision: given.revision };
  await db
    .insertInto('quizAnswers')
    .values({ ...answer, attemptId: attempt.id, place: given.place })
    .onConflict((conflict) =>
      conflict.columns(['attemptId', 'place']).doUpdateSet(answer).where('quizAnswers.revision', '<', given.revision),
    )
    .execute();
}

/** Once it has ended, a repeat of what arrived in time is still answered as saved. */
export function saveAnswers(
  context: Context,
  actor: Actor,
  id: string,
  { answers, finish }: { answers: readonly Given[]; finish: boolean },
): Promise<void> {
  return transaction(context, async (context) => {
    const [attempt, quiz] = await attemptInReach(context, actor, id);
    if (attempt.personId !== actor.id) throw generalProblem('forbidden');

    const now = context.now();
    if (!takesAnswers(quiz, attempt, now)) {
      const answerOf = await answersOf(context, [attempt]);
      if (answers.some(({ place, revision }) => revision > answerOf(id, place).revision))
        throw quizProblem('attempt-ended');

      return;
    }

    const questions = await questionsOf(context, quiz.id);
    for (const given of answers) await saveAnswer(context, attempt, questions[given.place], given);
    await markAttempts(context, questions, [attempt]);

    if (finish)
      await context.db
        .updateTable('quizAttempts')
        .set({ isHandedIn: 1, endsAt: earliest(now, attempt.endsAt) })
        .where('id', '=', id)
        .execute();
  });
}

export function overrideMarks(
  context: Context,
  actor: Actor,
  id: string,
  { place, marks }: { place: number; marks: number | null },
): Promise<void> {
  return transaction(context, async (context) => {
    const [attempt, quiz] = await attemptInReach(context, actor, id);
    const questions = await questionsOf(context, quiz.id);
    const question = questions[place];

    requireChangeable(context, actor, quiz);
    if (takesAnswers(quiz, attempt, context.now())) throw quizProblem('attempt-running');
    if (!question) throw quizProblem('question-not-found');
    if ((marks ?? 0) > question.marks) throw quizProblem('marks-above-question', { marks: question.marks });

    await context.db
      .insertInto('quizAnswers')
      .values({ attemptId: id, place, chosen: '', typed: '', revision: 0, override: marks })
      .onConflict((conflict) => conflict.columns(['attemptId', 'place']).doUpdateSet({ override: marks }))
      .execute();
    await markAttempts(context, questions, [attempt]);
    await settle(context, quiz.id);
  });
}
