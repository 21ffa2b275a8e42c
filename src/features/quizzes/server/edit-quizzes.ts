import { type Actor, isStaff, ownerIdOf } from '#core/actor';
import { sumOf } from '#core/decimal';
import { generalProblem } from '#core/general-problems';
import { fold } from '#core/text';
import { daysAfter, earliest, latest } from '#core/time';
import { requireClass } from '#features/classes/server';
import { enterRoom, type Room, requireManaging, tellRoom } from '#features/classroom/server';
import { turnRemoval } from '#features/files/server';
import { requireUnlocked } from '#features/levels/server';
import type { Reportable } from '#features/moderation/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { bit } from '#platform/server/database';
import { haveSameShape, type QuizDraft, quizProblem, requireMarkable, STUDENT_CONTESTS } from '../domain';
import { findQuiz, managedQuiz, type QuizRow, quizInReach, requireChangeable } from './access';
import { deadlineOf } from './attempts';
import { questionsOf, replaceQuestions } from './questions';
import { contestFields } from './read-quizzes';
import { attemptsAt, markAttempts, settle } from './scores';

type Columns = Pick<QuizRow, Exclude<keyof QuizDraft, 'questions'> | 'maximum' | 'questionCount'>;

const NEWS = {
  quiz: { en: 'You have a new quiz', es: 'Tienes un cuestionario nuevo' },
  exam: { en: 'You have a new exam', es: 'Tienes un examen nuevo' },
};

function requireSound(actor: Actor, draft: QuizDraft, room?: Room): void {
  if ((draft.kind === 'contest') === (room !== undefined))
    throw generalProblem('invalid-input', {
      field: 'kind',
      cause: 'a contest belongs to no class, and the rest to one',
    });
  if (draft.closesAt <= draft.opensAt) throw quizProblem('quiz-window');
  if (draft.isPublished && draft.questions.length === 0) throw quizProblem('quiz-empty');
  if (!room && !draft.field) throw quizProblem('contest-needs-field');
  if (!isStaff(actor) && draft.points > STUDENT_CONTESTS.points)
    throw quizProblem('contest-points-limit', STUDENT_CONTESTS);

  draft.questions.forEach(requireMarkable);
}

async function columnsOf(context: Context, actor: Actor, { questions, ...details }: QuizDraft): Promise<Columns> {
  const known = (await contestFields(context, actor)).find((field) => fold(field) === fold(details.field));

  return {
    ...details,
    field: known ?? details.field,
    shuffles: bit(details.shuffles),
    isPublished: bit(details.isPublished),
    maximum: sumOf(questions.map(({ marks }) => marks)),
    questionCount: questions.length,
  };
}

async function tellOf(
  context: Context,
  actor: Actor,
  id: string,
  { kind, title, isPublished }: QuizDraft,
  room?: Room,
): Promise<void> {
  if (room && isPublished && kind !== 'contest')
    await tellRoom(context, actor, room, { titles: NEWS[kind], about: title, link: `/quizzes/${id}` });
}

async function requireMayHoldContest(context: Context, actor: Actor): Promise<void> {
  if (isStaff(actor)) return;

  await requireUnlocked(context, actor, 'contests');

  const recent = await context.db
    .selectFrom('quizzes')
    .select('id')
    .where('ownerId', '=', actor.id)
    .where('createdAt', '>', daysAfter(context.now(), -7))
    .execute();
  if (recent.length >= STUDENT_CONTESTS.weekly) throw quizProblem('too-many-contests', STUDENT_CONTESTS);
}

/** Without a class, it is a contest. */
export function addQuiz(
  context: Context,
  actor: Actor,
  classId: string | null,
  draft: QuizDraft,
): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    const room = classId ? requireManaging(await enterRoom(context, actor, classId)) : undefined;
    const row = {
      id: newId(),
      siteId: actor.site.id,
      classId,
      ownerId: ownerIdOf(actor),
      createdAt: context.now(),
      version: 0,
    };

    if (!room) await requireMayHoldContest(context, actor);
    if (draft.requiredClassId) await requireClass(context, actor, draft.requiredClassId, 'view');
    requireSound(actor, draft, room);

    await context.db
      .insertInto('quizzes')
      .values({ ...(await columnsOf(context, actor, draft)), ...row, isSettled: 0 })
      .execute();
    await replaceQuestions(context, row.id, draft.questions);
    await tellOf(context, actor, row.id, draft, room);

    return row;
  });
}

/** Attempts that are running get the new limit and window. Nothing ends in the past. */
async function moveDeadlines(context: Context, quiz: Pick<QuizRow, 'id' | 'minutes' | 'closesAt'>): Promise<void> {
  const now = context.now();

  for (const { id, startedAt, endsAt } of await attemptsAt(context, quiz.id)) {
    const deadline = deadlineOf(quiz, startedAt);
    if (endsAt > now)
      await context.db
        .updateTable('quizAttempts')
        .set({ endsAt: latest(deadline, now) })
        .where('id', '=', id)
        .execute();
  }
}

export function editQuiz(
  context: Context,
  actor: Actor,
  id: string,
  { version, ...draft }: QuizDraft & { version: number },
): Promise<void> {
  return transaction(context, async (context) => {
    const before = await managedQuiz(context, actor, id);
    const attempts = await attemptsAt(context, id);

    requireChangeable(context, actor, before);
    if (before.version !== version) throw quizProblem('quiz-changed');
    if (draft.requiredClassId && draft.requiredClassId !== before.requiredClassId)
      await requireClass(context, actor, draft.requiredClassId, 'view');
    requireSound(actor, draft, before.room);

    if (attempts.length > 0) {
      const isAlike =
        draft.isPublished &&
        draft.kind === before.kind &&
        haveSameShape(await questionsOf(context, id), draft.questions);
      if (!isAlike) throw quizProblem('quiz-begun');
      if (before.closesAt <= context.now() && draft.closesAt > context.now()) throw quizProblem('quiz-revealed');
    }

    await context.db
      .updateTable('quizzes')
      .set({ ...(await columnsOf(context, actor, draft)), version: version + 1 })
      .where('id', '=', id)
      .execute();
    await replaceQuestions(context, id, draft.questions);
    await moveDeadlines(context, { ...draft, id });
    await markAttempts(context, draft.questions, attempts);
    await settle(context, id);
    if (!before.isPublished) await tellOf(context, actor, id, draft, before.room);
  });
}

export function closeQuiz(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    const quiz = await managedQuiz(context, actor, id);
    const closesAt = earliest(quiz.closesAt, context.now());
    if (closesAt < quiz.opensAt) throw quizProblem('quiz-not-open');

    await context.db
      .updateTable('quizzes')
      .set({ closesAt, version: quiz.version + 1 })
      .where('id', '=', id)
      .execute();
    await moveDeadlines(context, { ...quiz, closesAt });
    await settle(context, id);
  });
}

export function removeQuiz(context: Context, actor: Actor, id: string, removed: boolean): Promise<void> {
  return transaction(context, async (context) => {
    const quiz = await findQuiz(context, actor, id);
    requireChangeable(context, actor, quiz);

    const removal = await turnRemoval(context, actor, quiz, removed, quizProblem('quiz-not-found'));
    await context.db.updateTable('quizzes').set(removal).where('id', '=', id).execute();
    await settle(context, id);
  });
}

/** Not before its week is up, in which it counts against its author. A class's quizzes are records, and stay. */
export async function deleteRemovedContests({ db, now }: Context): Promise<void> {
  await db.deleteFrom('quizzes').where('classId', 'is', null).where('removedAt', '<', daysAfter(now(), -7)).execute();
}

export const reportableContests: Reportable = {
  async describe(context, actor, id) {
    const { ownerId, title, text, room } = await quizInReach(context, actor, id);
    if (room) throw quizProblem('quiz-not-found');

    return { authorId: ownerId, excerpt: `${title}\n${text}`.trim() };
  },
  remove: (context, actor, id) => removeQuiz(context, actor, id, true),
};
