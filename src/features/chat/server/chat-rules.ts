import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import type { Context } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import { type ChatRules, DEFAULT_CHAT_RULES } from '../domain';

export async function readChatRules({ db }: Context, actor: Actor): Promise<ChatRules> {
  const row = await db.selectFrom('chatRules').selectAll().where('siteId', '=', actor.site.id).executeTakeFirst();
  const { siteId: _siteId, ...rules } = row ?? { ...DEFAULT_CHAT_RULES, siteId: '' };

  return rules;
}

export async function saveChatRules({ db }: Context, actor: Actor, rules: ChatRules): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  await upsert(db, 'chatRules', 'siteId', { ...rules, siteId: actor.site.id });
}
