import type { Actor } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { filesOf, holdFiles, turnRemoval, undoLimit } from '#features/files/server';
import type { Reportable } from '#features/moderation/server';
import { shownPeople } from '#features/people/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { firstPage, type Tables } from '#platform/server/database';
import { classroomProblem, type Post, type PostDetails } from '../domain';
import { enterRoom, type Room, requireManaging, requireMayWrite, requireOpen, tellRoom } from './access';

type PostRow = Tables['posts'];

const NEW_POST = { en: 'Your teacher has posted', es: 'Tu docente ha publicado algo' };
const NEW_LECTURE = { en: 'There is a new lecture', es: 'Hay una lección nueva' };

async function findPost(context: Context, actor: Actor, id: string): Promise<[PostRow, Room]> {
  const post = await context.db.selectFrom('posts').selectAll().where('id', '=', id).executeTakeFirst();
  const room = await enterRoom(context, actor, post?.classId, classroomProblem('post-not-found'));

  return [post as PostRow, room];
}

export async function postInReach(context: Context, actor: Actor, id: string): Promise<[PostRow, Room]> {
  const [post, room] = await findPost(context, actor, id);
  if (post.removedAt) throw classroomProblem('post-not-found');

  return [post, room];
}

export async function listPosts(
  context: Context,
  actor: Actor,
  classId: string,
  { lectures, offset = 0 }: { lectures?: boolean; offset?: number },
): Promise<{ items: Post[]; hasMore: boolean }> {
  await enterRoom(context, actor, classId);

  const { rows, hasMore } = await firstPage(
    context.db
      .selectFrom('posts')
      .selectAll()
      .select(({ selectFrom, fn }) =>
        selectFrom('comments')
          .select(fn.countAll().as('count'))
          .whereRef('postId', '=', 'posts.id')
          .where('comments.removedAt', 'is', null)
          .as('commentCount'),
      )
      .where('classId', '=', classId)
      .where('removedAt', 'is', null)
      .where('week', lectures ? 'is not' : 'is', null)
      .orderBy('week')
      .orderBy('id', lectures ? 'asc' : 'desc')
      .offset(offset),
  );
  const [people, files] = [await shownPeople(context, rows), await filesOf(context, rows)];

  const items = rows.map((row) => ({
    ...row,
    author: people(row.personId),
    isEdited: row.editedAt !== null,
    files: files(row.id),
    commentCount: Number(row.commentCount),
  }));

  return { items, hasMore };
}

function requireFitting(room: Room, { week, title, text, fileIds }: PostDetails): void {
  if (week !== null) requireManaging(room);
  if (!title && !text && fileIds.length === 0) throw classroomProblem('post-empty');
}

export function addPost(
  context: Context,
  actor: Actor,
  classId: string,
  details: PostDetails,
): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    const { fileIds, ...words } = details;
    const row = { ...words, id: newId(), classId, personId: actor.id, createdAt: context.now() };
    const room = await enterRoom(context, actor, classId);

    requireFitting(room, details);
    await requireMayWrite(context, actor, room);
    await context.db.insertInto('posts').values(row).execute();
    await holdFiles(context, actor, { kind: 'post', id: row.id }, fileIds);

    const [titles, tab] = row.week === null ? [NEW_POST, 'stream'] : [NEW_LECTURE, 'lectures'];
    if (room.canManage)
      await tellRoom(context, actor, room, { titles, about: row.title, link: `/classroom/${classId}/${tab}` });

    return row;
  });
}

export function editPost(context: Context, actor: Actor, id: string, details: PostDetails): Promise<void> {
  return transaction(context, async (context) => {
    const { fileIds, ...words } = details;
    const [post, room] = await postInReach(context, actor, id);
    if (post.personId !== actor.id) throw generalProblem('forbidden');

    requireFitting(requireOpen(room), details);
    await context.db
      .updateTable('posts')
      .set({ ...words, editedAt: context.now() })
      .where('id', '=', id)
      .execute();
    await holdFiles(context, actor, { kind: 'post', id }, fileIds);
  });
}

/** Also in an archived class: what should not be read must always be removable. */
export function removePost(context: Context, actor: Actor, id: string, removed: boolean): Promise<void> {
  return transaction(context, async (context) => {
    const [post, room] = await findPost(context, actor, id);
    if (post.personId !== actor.id && !room.canManage) throw generalProblem('forbidden');

    const removal = await turnRemoval(context, actor, post, removed, classroomProblem('post-not-found'));
    await context.db.updateTable('posts').set(removal).where('id', '=', id).execute();
  });
}

export async function deleteRemovedPosts(context: Context): Promise<void> {
  for (const table of ['comments', 'posts'] as const)
    await context.db.deleteFrom(table).where('removedAt', '<', undoLimit(context)).execute();
}

export const reportablePosts: Reportable = {
  async describe(context, actor, id) {
    const [{ personId, title, text }] = await postInReach(context, actor, id);

    return { authorId: personId, excerpt: `${title}\n${text}`.trim() };
  },
  remove: (context, actor, id) => removePost(context, actor, id, true),
};
