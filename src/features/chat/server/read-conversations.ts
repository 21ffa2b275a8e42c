import { sql } from 'kysely';
import type { Actor } from '#core/actor';
import { shownPeople } from '#features/people/server';
import type { Context } from '#platform/server/context';
import { firstPage } from '#platform/server/database';
import type { Conversation, ConversationLine } from '../domain';
import { listBlocked } from './blocks';
import { ownerOf } from './conversations';
import { isUnblockedBy, joinedConversation, mayWriteIn, unreadCount } from './membership';

/** A direct one is listed from its first message. */
export async function listConversations(
  context: Context,
  actor: Actor,
  offset = 0,
): Promise<{ items: ConversationLine[]; hasMore: boolean }> {
  const otherName = sql<string | null>`(
    select people.name from conversation_members as other join people on people.id = other.person_id
    where other.conversation_id = conversations.id and other.person_id != ${actor.id} limit 1)`;
  const lastText = sql<string | null>`(
    select substr(text, 1, 120) from messages
    where messages.conversation_id = conversations.id and number > joined_after and is_removed = 0 and ${isUnblockedBy(actor.id)}
    order by number desc limit 1)`;

  const { rows, hasMore } = await firstPage(
    context.db
      .selectFrom('conversationMembers')
      .innerJoin('conversations', 'id', 'conversationId')
      .select([
        'id',
        'kind',
        'name',
        'lastAt',
        unreadCount.as('unread'),
        otherName.as('otherName'),
        lastText.as('lastText'),
      ])
      .where('personId', '=', actor.id)
      .where(({ eb, or }) => or([eb('kind', '!=', 'direct'), eb('lastNumber', '>', 0)]))
      .orderBy('lastAt', 'desc')
      .orderBy('id')
      .offset(offset),
  );

  return {
    items: rows.map((row) => ({ ...row, name: row.name || (row.otherName ?? '…'), lastText: row.lastText ?? '' })),
    hasMore,
  };
}

export async function readConversation(context: Context, actor: Actor, id: string): Promise<Conversation> {
  const joined = await joinedConversation(context, actor, id);
  const memberIds = [actor.id, ...joined.otherIds];
  const people = await shownPeople(
    context,
    memberIds.map((personId) => ({ personId })),
  );
  const blocked = (await listBlocked(context, actor)).map((person) => person.id);

  return {
    ...joined,
    name: joined.name || people(joined.otherIds[0] ?? '').name || '…',
    ownerId: await ownerOf(context, joined),
    canWrite: await mayWriteIn(context, actor, joined),
    members: memberIds.map((personId) => ({ ...people(personId), isBlocked: blocked.includes(personId) })),
  };
}

export async function countUnread({ db }: Context, actor: Actor): Promise<number> {
  const { unread } = await db
    .selectFrom('conversationMembers')
    .select(sql`sum(${unreadCount})`.as('unread'))
    .where('personId', '=', actor.id)
    .executeTakeFirstOrThrow();

  return Number(unread);
}
