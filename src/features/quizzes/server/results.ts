import type { Actor } from '#core/actor';
import { byId, groupBy } from '#core/collections';
import { hundredths, quotient, total } from '#core/decimal';
import { dayAt } from '#core/time';
import { membersOf } from '#features/classes/server';
import { requireManaging } from '#features/classroom/server';
import { addAssessment, assessmentsOf, cellsOf, saveAllScores } from '#features/gradebook/server';
import { shownPeople } from '#features/people/server';
import { type Context, transaction } from '#platform/server/context';
import { firstPage } from '#platform/server/database';
import {
  type Answer,
  automaticMarks,
  isAnswered,
  isChoice,
  marksFor,
  plainAnswer,
  type Question,
  quizProblem,
  type Rank,
  type Result,
  type Statistic,
} from '../domain';
import { lineOf, managedQuiz, quizInReach } from './access';
import { answersOf, questionsOf } from './questions';
import { bestAttempts, betterFirst, secondsOf } from './scores';

const COMMONEST = 8;
const RANKS_AT_A_TIME = 50;

export async function listResults(
  context: Context,
  actor: Actor,
  id: string,
  offset = 0,
): Promise<{ items: Result[]; hasMore: boolean }> {
  const quiz = await managedQuiz(context, actor, id);
  const { rows, hasMore } = await firstPage(
    context.db
      .selectFrom('quizAttempts')
      .innerJoin('people', 'people.id', 'personId')
      .selectAll('quizAttempts')
      .select('name')
      .where('quizId', '=', id)
      .orderBy('sortKey')
      .orderBy('quizAttempts.id')
      .offset(offset),
  );
  const items = rows.map((row) => ({
    ...lineOf(quiz, row, context.now()),
    student: { id: row.personId, name: row.name },
  }));

  return { items, hasMore };
}

function tally(question: Question, answers: readonly Answer[]): Statistic['answers'] {
  if (isChoice(question))
    return question.options.map((option, place) => ({
      ...option,
      count: answers.filter(({ chosen }) => chosen.includes(place)).length,
    }));

  return [...groupBy(answers.filter(isAnswered), ({ typed }) => plainAnswer(typed))]
    .map(([text, alike]) => ({
      text,
      count: alike.length,
      isCorrect: automaticMarks(question, alike[0] as Answer) > 0,
    }))
    .sort((a, b) => b.count - a.count)
    .slice(0, COMMONEST);
}

export async function readStatistics(
  context: Context,
  actor: Actor,
  id: string,
): Promise<{ people: number; questions: Statistic[] }> {
  await managedQuiz(context, actor, id);

  const best = await bestAttempts(context, id);
  const answerOf = await answersOf(context, best);

  const questions = (await questionsOf(context, id)).map((question, place) => {
    const answers = best.map((attempt) => answerOf(attempt.id, place));
    const marks = answers.map((answer) => marksFor(question, answer));

    return {
      answered: answers.filter(isAnswered).length,
      fullyRight: marks.filter((earned) => earned === question.marks).length,
      average: quotient(total(marks.map(hundredths)), BigInt(100 * Math.max(1, best.length))),
      answers: tally(question, answers),
    };
  });

  return { people: best.length, questions };
}

/** Empty until it closes, but for those who manage it. Equal score and time share a rank. */
export async function readRanking(
  context: Context,
  actor: Actor,
  id: string,
  offset = 0,
): Promise<{ items: Rank[]; hasMore: boolean }> {
  const quiz = await quizInReach(context, actor, id);
  if (quiz.room) throw quizProblem('quiz-not-found');

  const best = quiz.canManage || context.now() >= quiz.closesAt ? await bestAttempts(context, id) : [];
  const shown = best.slice(offset, offset + RANKS_AT_A_TIME);
  const people = await shownPeople(context, shown);

  const items = shown.map((attempt) => ({
    rank: 1 + best.findIndex((other) => betterFirst(other, attempt) === 0),
    student: people(attempt.personId),
    score: attempt.score,
    seconds: secondsOf(attempt),
  }));

  return { items, hasMore: best.length > offset + shown.length };
}

/** Scores are scaled to the assessment's maximum, which the teacher may have changed there. */
export function copyToGradebook(context: Context, actor: Actor, id: string, weight: number): Promise<void> {
  return transaction(context, async (context) => {
    const { room, kind, title, closesAt, maximum, assessmentId: before } = await managedQuiz(context, actor, id);
    if (!room || kind === 'contest') throw quizProblem('quiz-not-found');
    if (maximum === 0) throw quizProblem('quiz-empty');

    const fresh = { name: title, type: kind, day: dayAt(closesAt, actor.site.zone), maximum, weight };
    const standing = (await assessmentsOf(context, requireManaging(room).id)).find((one) => one.id === before);
    const { id: assessmentId } = standing ?? (await addAssessment(context, actor, room.id, fresh));
    const cells = await cellsOf(context, assessmentId);

    const members = byId(await membersOf(context, room.id));
    const changes = (await bestAttempts(context, id))
      .filter(({ personId }) => members.has(personId))
      .map(({ personId, score }) => ({
        assessmentId,
        personId,
        score: quotient(hundredths(score) * hundredths((standing ?? fresh).maximum), 100n * hundredths(maximum)),
        version: cells(personId).version,
      }));

    await saveAllScores(context, actor, room.id, changes);
    await context.db.updateTable('quizzes').set({ assessmentId }).where('id', '=', id).execute();
  });
}
