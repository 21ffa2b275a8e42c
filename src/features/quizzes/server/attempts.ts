import { type Actor, requireRole } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import type { Problem } from '#core/problem';
import { addMinutes, earliest, type Instant } from '#core/time';
import { classroomProblem } from '#features/classroom/domain';
import { studentsOf } from '#features/classroom/server';
import { pointsOf } from '#features/levels/server';
import { shownPeople } from '#features/people/server';
import { type Context, newId, newSecret, transaction } from '#platform/server/context';
import {
  type Answer,
  type Asked,
  type Attempt,
  marksFor,
  optionOrder,
  type Question,
  questionOrder,
  quizProblem,
} from '../domain';
import { type AttemptRow, lineOf, type QuizRow, quizInReach, type Reached, summaryOf } from './access';
import { answersOf, questionsOf } from './questions';
import { attemptsAt } from './scores';

export function deadlineOf({ minutes, closesAt }: Pick<QuizRow, 'minutes' | 'closesAt'>, startedAt: Instant): Instant {
  return minutes ? earliest(closesAt, addMinutes(startedAt, minutes)) : closesAt;
}

export async function requiredClassOf({ db }: Context, { requiredClassId }: QuizRow): Promise<string | null> {
  const row = requiredClassId
    ? await db.selectFrom('classes').select('name').where('id', '=', requiredClassId).executeTakeFirst()
    : undefined;

  return row?.name ?? null;
}

/** What keeps the actor from a new attempt, if anything. */
export async function obstacleTo(
  context: Context,
  actor: Actor,
  quiz: Reached,
  attemptsMade: number,
): Promise<Problem | undefined> {
  const now = context.now();

  if (quiz.canManage) return quizProblem('quiz-own');
  if (!actor.roles.includes('student')) return generalProblem('forbidden');
  if (quiz.room?.archivedAt) return classroomProblem('classroom-archived');
  if (now < quiz.opensAt || now >= quiz.closesAt) return quizProblem('quiz-not-open');
  if (attemptsMade >= quiz.attempts) return quizProblem('quiz-no-attempts');
  if ((await pointsOf(context, actor.id)) < quiz.minimumPoints)
    return quizProblem('quiz-needs-points', { points: quiz.minimumPoints });
  if (quiz.requiredClassId && (await studentsOf(context, actor, quiz.requiredClassId, [actor.id])).length === 0)
    return quizProblem('quiz-needs-class', { name: (await requiredClassOf(context, quiz)) ?? '' });

  return undefined;
}

export function beginAttempt(context: Context, actor: Actor, quizId: string): Promise<{ id: string }> {
  requireRole(actor, ['student']);

  return transaction(context, async (context) => {
    const quiz = await quizInReach(context, actor, quizId);
    const [made, startedAt] = [await attemptsAt(context, quizId, actor.id), context.now()];
    const running = made.find(({ endsAt }) => endsAt > startedAt);
    if (running) return running;

    const obstacle = await obstacleTo(context, actor, quiz, made.length);
    if (obstacle) throw obstacle;

    const row = { id: newId(), quizId, personId: actor.id, startedAt, endsAt: deadlineOf(quiz, startedAt), score: 0 };
    await context.db
      .insertInto('quizAttempts')
      .values({ ...row, isHandedIn: 0, seed: quiz.shuffles ? newSecret() : null })
      .execute();

    return row;
  });
}

export async function attemptInReach(context: Context, actor: Actor, id: string): Promise<[AttemptRow, Reached]> {
  const missing = quizProblem('attempt-not-found');
  const attempt = await context.db.selectFrom('quizAttempts').selectAll().where('id', '=', id).executeTakeFirst();
  if (!attempt) throw missing;

  const quiz = await quizInReach(context, actor, attempt.quizId, missing);
  if (attempt.personId !== actor.id && !quiz.canManage) throw missing;

  return [attempt, quiz];
}

function reviewOf(question: Question, answer: Answer, shown: number[]): Asked['review'] {
  return {
    earned: marksFor(question, answer),
    isOverridden: answer.override !== null,
    correct: shown.flatMap((place, position) => (question.options[place]?.isCorrect ? position : [])),
    accepted: question.type === 'short' ? question.options.map(({ text }) => text) : [],
    number: question.number,
    tolerance: question.tolerance,
  };
}

export async function readAttempt(context: Context, actor: Actor, id: string): Promise<Attempt> {
  const [attempt, quiz] = await attemptInReach(context, actor, id);
  const [all, answerOf, now] = [
    await questionsOf(context, quiz.id),
    await answersOf(context, [attempt]),
    context.now(),
  ];

  const questions = questionOrder(all, attempt.seed).map((place) => {
    const [question, answer] = [all[place] as Question, answerOf(id, place)];
    const shown = optionOrder(question, place, attempt.seed);

    return {
      ...{
        place,
        type: question.type,
        text: question.text,
        marks: question.marks,
        typed: answer.typed,
        revision: answer.revision,
      },
      options: shown.map((option) => question.options[option]?.text ?? ''),
      chosen: shown.flatMap((option, position) => (answer.chosen.includes(option) ? position : [])),
      review: quiz.canManage || now >= quiz.closesAt ? reviewOf(question, answer, shown) : null,
    };
  });
  const student = (await shownPeople(context, [attempt]))(attempt.personId);

  return { ...lineOf(quiz, attempt, now), quiz: summaryOf(quiz), student, canManage: quiz.canManage, now, questions };
}
