import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { unique } from '#core/collections';
import type { Context } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import { type SignUpPolicy, signUpProblem } from '../domain';

export async function policyAt({ db }: Context, siteId: string): Promise<SignUpPolicy> {
  const row = await db.selectFrom('signUpPolicies').selectAll().where('siteId', '=', siteId).executeTakeFirst();

  return { mode: row?.mode ?? 'closed', domains: row?.domains.split(' ').filter(Boolean) ?? [] };
}

export async function savePolicy({ db }: Context, actor: Actor, { mode, domains }: SignUpPolicy): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  if (mode === 'domains' && domains.length === 0) throw signUpProblem('domains-required');

  const columns = { mode, domains: unique(domains).join(' ') };

  await upsert(db, 'signUpPolicies', 'siteId', { siteId: actor.site.id, ...columns });
}
