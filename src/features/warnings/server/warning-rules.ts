import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { type Context, transaction } from '#platform/server/context';
import { bit, upsert } from '#platform/server/database';
import { DEFAULT_WARNING_RULES, type WarningRules } from '../domain';
import { queueRecheck } from './due-checks';

export async function warningRulesAt({ db }: Context, siteId: string): Promise<WarningRules> {
  const row = await db.selectFrom('warningRules').selectAll().where('siteId', '=', siteId).executeTakeFirst();

  return row ? { ...row, sameDayNotices: row.sameDayNotices === 1 } : DEFAULT_WARNING_RULES;
}

export function saveWarningRules(context: Context, actor: Actor, rules: WarningRules): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, ADMINISTRATORS);
    const columns = { ...rules, sameDayNotices: bit(rules.sameDayNotices) };
    await upsert(context.db, 'warningRules', 'siteId', { siteId: actor.site.id, ...columns });

    await queueRecheck(context, actor);
  });
}
