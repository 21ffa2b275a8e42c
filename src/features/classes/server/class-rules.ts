import { type Actor, isStaff, isSupervisor, REGISTRARS, requireRole } from '#core/actor';
import type { Context } from '#platform/server/context';
import { bit, upsert } from '#platform/server/database';

export async function classRulesAt({ db }: Context, siteId: string): Promise<{ teachersCreate: boolean }> {
  const row = await db.selectFrom('classRules').selectAll().where('siteId', '=', siteId).executeTakeFirst();

  return { teachersCreate: row?.teachersCreate !== 0 };
}

export async function mayCreateClass(context: Context, actor: Actor): Promise<boolean> {
  return isSupervisor(actor) || (isStaff(actor) && (await classRulesAt(context, actor.site.id)).teachersCreate);
}

export async function saveClassRules({ db }: Context, actor: Actor, rules: { teachersCreate: boolean }): Promise<void> {
  requireRole(actor, REGISTRARS);

  await upsert(db, 'classRules', 'siteId', { siteId: actor.site.id, teachersCreate: bit(rules.teachersCreate) });
}
