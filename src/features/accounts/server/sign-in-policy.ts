import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { addMinutes } from '#core/time';
import { type Context, transaction } from '#platform/server/context';
import { bit, upsert } from '#platform/server/database';
import { accountProblem, LONGEST_IDLE_MINUTES, type SignInPolicy } from '../domain';
import { hasAuthenticator } from './authenticators';

export async function policyAt({ db }: Context, siteId: string): Promise<SignInPolicy> {
  const row = await db.selectFrom('signInPolicies').selectAll().where('siteId', '=', siteId).executeTakeFirst();

  return { idleMinutes: row?.idleMinutes ?? LONGEST_IDLE_MINUTES, staffNeedTwoStep: row?.staffNeedTwoStep === 1 };
}

export async function deleteIdleLogins({ db, now }: Context, siteId: string, minutes: number): Promise<void> {
  const people = db.selectFrom('people').select('id').where('siteId', '=', siteId);
  await db
    .deleteFrom('logins')
    .where('lastUsedAt', '<=', addMinutes(now(), -minutes))
    .where('accountId', 'in', db.selectFrom('accountPeople').select('accountId').where('personId', 'in', people))
    .execute();
}

export function readPolicy(context: Context, actor: Actor): Promise<SignInPolicy> {
  requireRole(actor, ADMINISTRATORS);

  return policyAt(context, actor.site.id);
}

export function savePolicy(context: Context, actor: Actor, policy: SignInPolicy, loginHash: string): Promise<void> {
  return transaction(context, async (context) => {
    const { db, now } = context;
    const before = await readPolicy(context, actor);

    const own = await db
      .selectFrom('accountPeople')
      .select('accountId')
      .where('personId', '=', actor.id)
      .executeTakeFirst();
    if (policy.staffNeedTwoStep && own && !(await hasAuthenticator(context, own.accountId)))
      throw accountProblem('own-two-step-first');

    const columns = { idleMinutes: policy.idleMinutes, staffNeedTwoStep: bit(policy.staffNeedTwoStep) };
    await upsert(db, 'signInPolicies', 'siteId', { siteId: actor.site.id, ...columns });

    // A shorter time must not end the login that sets it, and a longer one must not bring back those that had ended.
    await db.updateTable('logins').set({ lastUsedAt: now() }).where('secretHash', '=', loginHash).execute();
    await deleteIdleLogins(context, actor.site.id, before.idleMinutes);
  });
}
