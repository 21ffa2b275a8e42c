import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { changeSite } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { bit, upsert } from '#platform/server/database';
import type { RollRules } from '../domain';

export async function rollRulesAt({ db }: Context, siteId: string): Promise<RollRules> {
  const row = await db.selectFrom('rollRules').selectAll().where('siteId', '=', siteId).executeTakeFirst();

  return {
    editMinutes: row?.editMinutes ?? null,
    acceptsDelayed: row?.acceptsDelayed !== 0,
    offersLate: row?.offersLate !== 0,
  };
}

export async function saveRollRules(
  context: Context,
  actor: Actor,
  { editMinutes, acceptsDelayed, offersLate }: RollRules,
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  const columns = { editMinutes, acceptsDelayed: bit(acceptsDelayed), offersLate: bit(offersLate) };

  await changeSite(context, actor, ({ db }) =>
    upsert(db, 'rollRules', 'siteId', { siteId: actor.site.id, ...columns }),
  );
}
