import { type Expression, sql } from 'kysely';
import { type Actor, isAdministrator } from '#core/actor';
import { addMinutes } from '#core/time';
import type { OwnSite } from '#core/viewer';
import { peopleProblem } from '#features/people/domain';
import { peopleByIds } from '#features/people/server';
import { audit } from '#platform/server/audit';
import { type Context, hashSecret, newId, newSecret, transaction } from '#platform/server/context';
import { accountProblem, type Login } from '../domain';
import type { SignInWay } from './audit-sign-ins';
import { type Owner, ownersOf } from './owners';
import { policyAt } from './sign-in-policy';

async function auditAs(context: Context, owners: Owner[], action: string, detail = ''): Promise<void> {
  await audit(
    context,
    owners.map(({ siteId, personId }) => ({ siteId, actorKind: 'person', actorId: personId, action, detail })),
  );
}

function isOpened({ maySignIn, siteId }: Owner, onlySiteId?: string | null): boolean {
  return maySignIn && (onlySiteId ?? siteId) === siteId;
}

export async function sitesOfLogin(context: Context, secret: string): Promise<OwnSite[]> {
  const login = await context.db
    .selectFrom('logins')
    .select(['accountId', 'onlySiteId'])
    .where('secretHash', '=', hashSecret(secret))
    .executeTakeFirst();

  return (await ownersOf(context, login?.accountId ?? ''))
    .filter((owner) => isOpened(owner, login?.onlySiteId))
    .map(({ siteId, siteName, personId }) => ({ id: siteId, name: siteName, personId }));
}

/** Every way of signing in ends here. Returns the secret that the browser keeps in its cookie. */
export function startLogin(
  context: Context,
  accountId: string,
  name = '',
  way: SignInWay = 'password',
  onlySiteId?: string,
): Promise<string> {
  return transaction(context, async (context) => {
    const owners = (await ownersOf(context, accountId)).filter((owner) => isOpened(owner, onlySiteId));
    if (owners.length === 0) throw accountProblem('account-barred');

    const secret = newSecret();
    const now = context.now();

    await context.db
      .insertInto('logins')
      .values({
        id: newId(),
        accountId,
        onlySiteId,
        name,
        secretHash: hashSecret(secret),
        createdAt: now,
        lastUsedAt: now,
      })
      .execute();
    await auditAs(context, owners, 'sign-in', way);

    return secret;
  });
}

/** Returns the id of its account. */
export async function endLogin({ db }: Context, secretHash: string): Promise<string | undefined> {
  return (await db.deleteFrom('logins').where('secretHash', '=', secretHash).returning('accountId').executeTakeFirst())
    ?.accountId;
}

export function signOut(context: Context, secret = ''): Promise<void> {
  return transaction(context, async (context) => {
    const accountId = await endLogin(context, hashSecret(secret));
    if (accountId) await auditAs(context, await ownersOf(context, accountId), 'sign-out');
  });
}

export async function endOtherLogins({ db }: Context, accountId: string, keptSecret = ''): Promise<void> {
  await db
    .deleteFrom('logins')
    .where('accountId', '=', accountId)
    .where('secretHash', '!=', hashSecret(keptSecret))
    .execute();
}

/** Logins are their owner's business, and that of the administrators of a site where the owner is. */
async function reachesAny(context: Context, actor: Actor, personIds: readonly string[]): Promise<boolean> {
  return (
    personIds.includes(actor.id) ||
    (isAdministrator(actor) && (await peopleByIds(context, actor, personIds)).length > 0)
  );
}

function openingSite({ site }: Actor): Expression<boolean> {
  return sql`coalesce(only_site_id, ${site.id}) = ${site.id}`;
}

export async function listLogins(context: Context, actor: Actor, personId: string, ownSecret = ''): Promise<Login[]> {
  if (!(await reachesAny(context, actor, [personId]))) throw peopleProblem('person-not-found');

  const { idleMinutes } = await policyAt(context, actor.site.id);
  const rows = await context.db
    .selectFrom('logins')
    .innerJoin('accountPeople', 'accountPeople.accountId', 'logins.accountId')
    .selectAll('logins')
    .where('personId', '=', personId)
    .where(openingSite(actor))
    .where('lastUsedAt', '>', addMinutes(context.now(), -idleMinutes))
    .orderBy('logins.id', 'desc')
    .execute();

  return rows.map((row) => ({ ...row, isCurrent: row.secretHash === hashSecret(ownSecret) }));
}

export async function endLoginById(context: Context, actor: Actor, id: string): Promise<void> {
  const owners = await context.db
    .selectFrom('logins')
    .innerJoin('accountPeople', 'accountPeople.accountId', 'logins.accountId')
    .select('personId')
    .where('logins.id', '=', id)
    .where(openingSite(actor))
    .execute();
  const personIds = owners.map(({ personId }) => personId);
  if (!(await reachesAny(context, actor, personIds))) throw accountProblem('login-not-found');

  await context.db.deleteFrom('logins').where('id', '=', id).execute();
}
