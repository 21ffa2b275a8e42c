import type { Actor } from '#core/actor';
import type { Viewer } from '#core/viewer';
import { personAtSite } from '#features/people/server';
import { runsInstallation, settingsAt } from '#features/sites/server';
import { forgetAttempts } from '#platform/server/attempts';
import { type Context, newId } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import { accountProblem } from '../domain';
import { removeAuthenticator } from './authenticators';
import { namesOnlyOthers } from './find-account';
import { PER_ACCOUNT, PER_NAME } from './guessing';
import { endOtherLogins, sitesOfLogin } from './logins';
import { warnOwner } from './warn-owner';

export type Account = Tables['accounts'];
type Credentials = Pick<Account, 'username' | 'passwordHash'>;

export async function accountsOf(context: Context, personIds: readonly string[]): Promise<Map<string, Account>> {
  const rows = await inBatches(personIds, (batch) =>
    context.db
      .selectFrom('accounts')
      .innerJoin('accountPeople', 'accountId', 'accounts.id')
      .selectAll('accounts')
      .select('personId')
      .where('personId', 'in', batch)
      .execute(),
  );

  return new Map(rows.map((row) => [row.personId, row]));
}

async function holderOf({ db }: Context, username: string): Promise<string | undefined> {
  return (await db.selectFrom('accounts').select('id').where('username', '=', username).executeTakeFirst())?.id;
}

export async function attachPerson({ db, now }: Context, personId: string, accountId: string): Promise<void> {
  await db.insertInto('accountPeople').values({ personId, accountId }).execute();
  await db.updateTable('people').set({ joinedAt: now() }).where('id', '=', personId).execute();
  await db.deleteFrom('invitations').where('personId', '=', personId).execute();
}

async function openAccount(context: Context, personId: string, credentials: Credentials): Promise<string> {
  const id = newId();

  await context.db
    .insertInto('accounts')
    .values({ id, ...credentials, createdAt: context.now() })
    .execute();
  await attachPerson(context, personId, id);

  return id;
}

/** Ends all that the old password opened, but for one login. Returns the user name. */
export async function replacePassword(
  context: Context,
  id: string,
  passwordHash: string | null,
  keptLogin = '',
): Promise<string> {
  const { db } = context;
  const { username } = await db
    .updateTable('accounts')
    .set({ passwordHash })
    .where('id', '=', id)
    .returning('username')
    .executeTakeFirstOrThrow();

  await endOtherLogins(context, id, keptLogin);
  await db.deleteFrom('challenges').where('accountId', '=', id).execute();
  await db
    .deleteFrom('invitations')
    .where('personId', 'in', db.selectFrom('accountPeople').select('personId').where('accountId', '=', id))
    .execute();
  await forgetAttempts(context, PER_ACCOUNT, id);
  await forgetAttempts(context, PER_NAME, username);
  await warnOwner(context, id, 'password');

  return username;
}

/** Shuts out whoever had a way into the account: its logins, second step and passkeys go with the old password. */
export async function startAfresh(context: Context, id: string, passwordHash: string | null): Promise<void> {
  await context.db.deleteFrom('passkeys').where('accountId', '=', id).execute();
  await removeAuthenticator(context, id);
  await replacePassword(context, id, passwordHash);
}

/** Gives the person an account, or starts theirs afresh. Returns its id. */
export async function saveAccount(context: Context, personId: string, credentials: Credentials): Promise<string> {
  const { username, passwordHash } = credentials;
  const existing = (await accountsOf(context, [personId])).get(personId);

  const holder = await holderOf(context, username);
  const isTaken = holder ? holder !== existing?.id : await namesOnlyOthers(context, username, personId);
  if (isTaken) throw accountProblem('username-taken', { username });
  if (!existing) return openAccount(context, personId, credentials);

  await context.db.updateTable('accounts').set({ username }).where('id', '=', existing.id).execute();
  await startAfresh(context, existing.id, passwordHash);

  return existing.id;
}

/** For someone whom an identity provider vouched for: the id of their account, or of a new one without a password. */
export async function accountFor(context: Context, personId: string, email: string): Promise<string> {
  const existing = (await accountsOf(context, [personId])).get(personId);
  if (existing) return existing.id;

  // Anyone may have chosen that address as their user name.
  const username = (await holderOf(context, email)) ? `${email} ${newId().slice(-6)}` : email;

  return openAccount(context, personId, { username, passwordHash: null });
}

export async function ownAccount(context: Context, actor: Actor): Promise<Account> {
  const account = (await accountsOf(context, [actor.id])).get(actor.id);
  if (!account) throw accountProblem('no-account');

  return account;
}

export async function readViewer(context: Context, actor: Actor, loginSecret = ''): Promise<Viewer> {
  const { username, passwordHash } = await ownAccount(context, actor);
  const { site, needsTwoStep } = actor;
  const person = await personAtSite(context, actor, actor.id);

  return {
    ...person,
    username,
    hasPassword: passwordHash !== null,
    site,
    needsTwoStep,
    settings: await settingsAt(context, site.id),
    sites: await sitesOfLogin(context, loginSecret),
    runsInstallation: await runsInstallation(context, actor),
  };
}
