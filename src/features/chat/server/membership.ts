import { type Expression, type SqlBool, sql } from 'kysely';
import type { Actor } from '#core/actor';
import type { Problem } from '#core/problem';
import { peopleByIds } from '#features/people/server';
import { requireArea } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { chatProblem, partyOf } from '../domain';
import { readChatRules } from './chat-rules';
import { mayAddress, mayAnswer } from './reach';

/** A conversation as one of its members has it. */
export type Joined = Tables['conversations'] & Tables['conversationMembers'] & { otherIds: string[] };

export function topicOf(personId: string): string {
  return `chat/${personId}`;
}

export function announceTo({ live }: Context, personIds: readonly string[]): void {
  for (const id of personIds) live.announce(topicOf(id));
}

/** Leaves out the messages of those whom the reader has blocked. */
export function isUnblockedBy(reader: Expression<string> | string): Expression<SqlBool> {
  return sql`messages.person_id not in (select blocked_id from blocks where blocks.person_id = ${reader})`;
}

/** For a query on `conversationMembers`. */
export const unreadCount = sql<number>`(
  select count(*) from messages
  where messages.conversation_id = conversation_members.conversation_id and number > read_up_to and is_removed = 0
    and messages.person_id != conversation_members.person_id and ${isUnblockedBy(sql`conversation_members.person_id`)})`;

/** Membership is the only way in. An administrator has no other. */
export async function joinedConversation(
  context: Context,
  actor: Actor,
  id: string,
  missing: Problem = chatProblem('conversation-not-found'),
): Promise<Joined> {
  const rows = await context.db
    .selectFrom('conversationMembers')
    .innerJoin('conversations', 'id', 'conversationId')
    .selectAll()
    .where('conversationId', '=', id)
    .orderBy('joinedAfter')
    .orderBy('personId')
    .execute();
  const own = rows.find(({ personId }) => personId === actor.id);
  if (!own) throw missing;

  await requireArea(context, actor.site.id, 'chat');

  return { ...own, otherIds: rows.filter((row) => row !== own).map(({ personId }) => personId) };
}

/** The rules are asked at every message, so a change of them reaches conversations that have begun. */
export async function mayWriteIn(context: Context, actor: Actor, { id, kind, otherIds }: Joined): Promise<boolean> {
  if (kind !== 'direct') {
    if (partyOf(actor) !== 'student' || (await readChatRules(context, actor)).studentToStudent !== 'nobody')
      return true;

    return (await peopleByIds(context, actor, otherIds)).some((person) => partyOf(person) === 'staff');
  }

  const [otherId] = otherIds;
  if (!otherId) return false;
  if (await mayAddress(context, actor, [otherId])) return true;

  const theirs = await context.db
    .selectFrom('messages')
    .select('id')
    .where((row) => row.and({ conversationId: id, personId: otherId }))
    .limit(1)
    .execute();

  return theirs.length > 0 && mayAnswer(context, actor, otherId);
}
