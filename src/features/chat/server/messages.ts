import type { Actor } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { dropFiles, filesOf, holdFiles } from '#features/files/server';
import type { Reportable } from '#features/moderation/server';
import { forgetNotifications, inEachLanguage, notify } from '#features/notifications/server';
import { shownPeople } from '#features/people/server';
import { type AttemptLimit, spendAttempt } from '#platform/server/attempts';
import { type Context, transaction } from '#platform/server/context';
import { firstPage, type Tables } from '#platform/server/database';
import { chatProblem, type Message, messageIdOf, type Outgoing } from '../domain';
import { announceTo, isUnblockedBy, type Joined, joinedConversation, mayWriteIn, unreadCount } from './membership';
import { blockersAmong } from './reach';

type MessageRow = Tables['messages'];

const SENDING: AttemptLimit = { name: 'message', attempts: 60, minutes: 1 };

/** It names nobody and quotes nothing: it also goes by e-mail, which may be a parent's, and lies in the outgoing queue. */
const NEWS = { en: 'You have a new message', es: 'Tienes un mensaje nuevo' };

const findMessage = ({ db }: Context, id: string): Promise<MessageRow | undefined> =>
  db.selectFrom('messages').selectAll().where('id', '=', id).executeTakeFirst();

export async function messageInReach(context: Context, actor: Actor, id: string): Promise<MessageRow> {
  const [row, missing] = [await findMessage(context, id), chatProblem('message-not-found')];
  const { joinedAfter } = await joinedConversation(context, actor, row?.conversationId ?? '', missing);
  if (!row || row.number <= joinedAfter || row.isRemoved) throw missing;

  return row;
}

export async function listMessages(
  context: Context,
  actor: Actor,
  id: string,
  before = Number.MAX_SAFE_INTEGER,
): Promise<{ items: Message[]; hasMore: boolean }> {
  const { joinedAfter } = await joinedConversation(context, actor, id);
  const { rows, hasMore } = await firstPage(
    context.db
      .selectFrom('messages')
      .selectAll()
      .where('conversationId', '=', id)
      .where('number', '>', joinedAfter)
      .where('number', '<', before)
      .where(isUnblockedBy(actor.id))
      .orderBy('number', 'desc'),
  );
  const [people, files] = [await shownPeople(context, rows), await filesOf(context, rows)];

  return {
    items: rows.map((row) => ({
      ...row,
      author: people(row.personId),
      files: files(row.id),
      isRemoved: row.isRemoved === 1,
    })),
    hasMore,
  };
}

/** Only the first message since someone last read is news to them. */
async function tellMembers(context: Context, actor: Actor, { id, otherIds }: Joined): Promise<void> {
  const blockers = await blockersAmong(context, actor, otherIds);
  const members = await context.db
    .selectFrom('conversationMembers')
    .select(['personId', unreadCount.as('unread')])
    .where('conversationId', '=', id)
    .execute();
  const told = members.filter(
    ({ personId, unread }) => unread === 1 && personId !== actor.id && !blockers.includes(personId),
  );

  await notify(
    context,
    'chat',
    told.map(({ personId }) => personId),
    {
      wording: inEachLanguage((language) => ({ title: NEWS[language], body: '' })),
      link: `/chat/${id}`,
      aboutId: id,
    },
  );
  announceTo(context, [actor.id, ...otherIds]);
}

export function sendMessage(
  context: Context,
  actor: Actor,
  conversationId: string,
  { key, text, fileIds }: Outgoing,
): Promise<void> {
  const id = messageIdOf(actor.id, key);

  return transaction(context, async (context) => {
    const { db } = context;
    const joined = await joinedConversation(context, actor, conversationId);
    const sent = await findMessage(context, id);

    if (sent?.conversationId === conversationId && (sent.isRemoved || sent.text === text)) return;
    if (sent) throw chatProblem('message-key-taken');
    if (!text && fileIds.length === 0) throw chatProblem('message-empty');
    if (!(await mayWriteIn(context, actor, joined))) throw chatProblem('conversation-closed');
    if (!(await spendAttempt(context, SENDING, actor.id))) throw chatProblem('too-many-messages');

    const [number, sentAt] = [joined.lastNumber + 1, context.now()];
    await db
      .insertInto('messages')
      .values({ id, conversationId, number, personId: actor.id, text, sentAt, isRemoved: 0 })
      .execute();
    await db
      .updateTable('conversations')
      .set({ lastNumber: number, lastAt: sentAt })
      .where('id', '=', conversationId)
      .execute();
    await holdFiles(context, actor, { kind: 'message', id }, fileIds);
    await tellMembers(context, actor, joined);
  });
}

/** Once all is read, the notification goes too, and any e-mail that has not left yet. */
export function markRead(context: Context, actor: Actor, conversationId: string, number: number): Promise<void> {
  return transaction(context, async (context) => {
    const { lastNumber, readUpTo } = await joinedConversation(context, actor, conversationId);
    const own = context.db
      .updateTable('conversationMembers')
      .where((row) => row.and({ conversationId, personId: actor.id }));

    await own.set({ readUpTo: Math.max(readUpTo, Math.min(number, lastNumber)) }).execute();
    await forgetNotifications(context, conversationId, actor.id);
    announceTo(context, [actor.id]);
  });
}

async function blank(context: Context, { id, conversationId }: MessageRow): Promise<void> {
  const members = await context.db
    .selectFrom('conversationMembers')
    .select('personId')
    .where('conversationId', '=', conversationId)
    .execute();

  await context.db.updateTable('messages').set({ text: '', isRemoved: 1 }).where('id', '=', id).execute();
  await dropFiles(context, id);
  announceTo(
    context,
    members.map(({ personId }) => personId),
  );
}

export function takeBackMessage(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    const row = await messageInReach(context, actor, id);
    if (row.personId !== actor.id) throw generalProblem('forbidden');

    await blank(context, row);
  });
}

export async function dropMessageFiles(context: Context, conversationId: string): Promise<void> {
  const { db } = context;
  const held = await db
    .selectFrom('messages')
    .select('id')
    .where('conversationId', '=', conversationId)
    .where('id', 'in', db.selectFrom('uploads').select('holderId'))
    .execute();

  for (const { id } of held) await dropFiles(context, id);
}

export const reportableMessages: Reportable = {
  async describe(context, actor, id) {
    const { personId, text } = await messageInReach(context, actor, id);

    return { authorId: personId, excerpt: text };
  },
  async remove(context, _administrator, id) {
    const row = await findMessage(context, id);
    if (row) await blank(context, row);
  },
};
