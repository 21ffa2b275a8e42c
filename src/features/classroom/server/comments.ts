import { type Actor, isAdministrator } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { turnRemoval } from '#features/files/server';
import type { Reportable } from '#features/moderation/server';
import { peopleProblem } from '#features/people/domain';
import { shownPeople } from '#features/people/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { firstPage, type Tables } from '#platform/server/database';
import { type Classroom, type Comment, classroomProblem } from '../domain';
import { enterRoom, type Room, requireMayWrite, studentsOf, tellRoom } from './access';
import { postInReach } from './posts';

type CommentRow = Tables['comments'];
type Thread = { postId: string } | { classId: string; studentId: string };
type Listing = Promise<{ items: Comment[]; hasMore: boolean }>;

const NEW_COMMENT = { en: 'Your post has a comment', es: 'Tu publicación tiene un comentario' };
const NEW_PRIVATE = { en: 'You have a private comment', es: 'Tienes un comentario privado' };

/** Supervisors and administrators are no party to it. */
function isParty(actor: Actor, room: Room, studentId: string): boolean {
  return room.teaches || (room.studies && studentId === actor.id);
}

async function enterThread(context: Context, actor: Actor, classId: string, studentId: string): Promise<Room> {
  const room = await enterRoom(context, actor, classId);
  if (!isParty(actor, room, studentId)) throw generalProblem('forbidden');

  return room;
}

async function listThread(context: Context, thread: Thread, before?: string): Listing {
  const { rows, hasMore } = await firstPage(
    context.db
      .selectFrom('comments')
      .selectAll()
      .where((row) => row.and(thread))
      .where('removedAt', 'is', null)
      .$if(!!before, (query) => query.where('id', '<', before ?? ''))
      .orderBy('id', 'desc'),
  );
  const people = await shownPeople(context, rows);

  return { items: rows.map((row) => ({ ...row, author: people(row.personId) })), hasMore };
}

async function write(
  context: Context,
  actor: Actor,
  room: Room,
  thread: Thread,
  text: string,
): Promise<{ id: string }> {
  const row = { ...thread, id: newId(), classId: room.id, personId: actor.id, text, createdAt: context.now() };

  await requireMayWrite(context, actor, room);
  await context.db.insertInto('comments').values(row).execute();

  return row;
}

export async function readClassroom(context: Context, actor: Actor, classId: string): Promise<Classroom> {
  const { db } = context;
  const room = await enterRoom(context, actor, classId);
  const students = await studentsOf(context, actor, classId, room.teaches ? undefined : [actor.id]);
  const latestIds = db
    .selectFrom('comments')
    .select(({ fn }) => fn.max('id').as('id'))
    .where('classId', '=', classId)
    .where('studentId', 'is not', null)
    .where('removedAt', 'is', null)
    .groupBy('studentId');
  const latest = await db
    .selectFrom('comments')
    .select(['studentId', 'personId', 'createdAt'])
    .where('id', 'in', latestIds)
    .execute();

  const threads = students
    .filter(({ id }) => isParty(actor, room, id))
    .map((student) => {
      const last = latest.find(({ studentId }) => studentId === student.id);

      return { student, lastAt: last?.createdAt ?? null, awaitsTeacher: last?.personId === student.id };
    });

  return { ...room, archived: room.archivedAt !== null, threads };
}

export async function listPostComments(context: Context, actor: Actor, postId: string, before?: string): Listing {
  await postInReach(context, actor, postId);

  return listThread(context, { postId }, before);
}

export async function listPrivateComments(
  context: Context,
  actor: Actor,
  classId: string,
  { studentId, before }: { studentId: string; before?: string },
): Listing {
  await enterThread(context, actor, classId, studentId);

  return listThread(context, { classId, studentId }, before);
}

export function commentOnPost(context: Context, actor: Actor, postId: string, text: string): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    const [{ personId, week }, room] = await postInReach(context, actor, postId);
    const comment = await write(context, actor, room, { postId }, text);
    const link = `/classroom/${room.id}/${week === null ? 'stream' : 'lectures'}`;

    await tellRoom(context, actor, room, { titles: NEW_COMMENT, about: '', link }, [personId]);

    return comment;
  });
}

export function commentPrivately(
  context: Context,
  actor: Actor,
  classId: string,
  { studentId, text }: { studentId: string; text: string },
): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    const room = await enterThread(context, actor, classId, studentId);
    if ((await studentsOf(context, actor, classId, [studentId])).length === 0) throw peopleProblem('person-not-found');

    const comment = await write(context, actor, room, { classId, studentId }, text);
    const news = { titles: NEW_PRIVATE, about: '', link: `/classroom/${classId}/private` };
    await tellRoom(context, actor, room, news, room.teaches ? [studentId] : room.teacherIds);

    return comment;
  });
}

async function findComment(context: Context, actor: Actor, id: string): Promise<[CommentRow, Room]> {
  const comment = await context.db.selectFrom('comments').selectAll().where('id', '=', id).executeTakeFirst();
  const room = await enterRoom(context, actor, comment?.classId, classroomProblem('comment-not-found'));

  return [comment as CommentRow, room];
}

/** An administrator learns the id of a private one only from a report. */
export function removeComment(context: Context, actor: Actor, id: string, removed: boolean): Promise<void> {
  return transaction(context, async (context) => {
    const [comment, room] = await findComment(context, actor, id);
    const moderates = comment.studentId ? isAdministrator(actor) : room.canManage;
    if (comment.personId !== actor.id && !moderates) throw generalProblem('forbidden');

    const removal = await turnRemoval(context, actor, comment, removed, classroomProblem('comment-not-found'));
    await context.db.updateTable('comments').set(removal).where('id', '=', id).execute();
  });
}

export const reportableComments: Reportable = {
  async describe(context, actor, id) {
    const [{ personId, studentId, text, removedAt }, room] = await findComment(context, actor, id);
    if (removedAt || (studentId && !isParty(actor, room, studentId))) throw classroomProblem('comment-not-found');

    return { authorId: personId, excerpt: text };
  },
  remove: (context, actor, id) => removeComment(context, actor, id, true),
};
