import { type Actor, isStaff, isSupervisor, REGISTRARS, requireRole } from '#core/actor';
import type { Context } from '#platform/server/context';

export async function classRulesAt({ db }: Context, siteId: string): Promise<{ teachersCreate: boolean }> {
  const row = await db.selectFrom('classRules').selectAll().where('siteId', '=', siteId).executeTakeFirst();

  return { teachersCreate: row?.teachersCreate !== 0 };
}

export async function mayCreateClass(context: Context, actor: Actor): Promise<boolean> {
  return isSupervisor(actor) || (isStaff(actor) && (await classRulesAt(context, actor.site.id)).teachersCreate);
}

export async function saveClassRules({ db }: Context, actor: Actor, rules: { teachersCreate: boolean }): Promise<void> {
  requireRole(actor, REGISTRARS);

  const teachersCreate = rules.teachersCreate ? 1 : 0;

  await db
    .insertInto('classRules')
    .values({ siteId: actor.site.id, teachersCreate })
    .onConflict((conflict) => conflict.column('siteId').doUpdateSet({ teachersCreate }))
    .execute();
}
