import { type Actor, isAdministrator, type Role, requireRole, STAFF } from '#core/actor';
import { daysAfter } from '#core/time';
import { taughtPeople } from '#features/classes/server';
import { sortByName } from '#features/people/domain';
import { peopleInReach, visiblePerson } from '#features/people/server';
import { type Context, transaction } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import {
  accountProblem,
  INVITATION_DAYS,
  type Invitation,
  type Invitee,
  mayInvite,
  type SignInDetails,
} from '../domain';
import { accountsOf, saveAccount } from './accounts';
import { auditFailedSignIn } from './audit-sign-ins';
import { confirmGraveStep } from './confirm-password';
import { findAccount } from './find-account';
import { startLogin } from './logins';
import { hashPassword } from './passwords';
import { detachPerson, isShared } from './shared-accounts';
import { hashTyped, newTypedSecret } from './typed-secrets';

export async function readAccount(
  context: Context,
  actor: Actor,
  personId: string,
): Promise<{ username: string | null; canInvite: boolean }> {
  const person = await visiblePerson(context, actor, personId, taughtPeople);
  const account = (await accountsOf(context, [personId])).get(personId);

  return { username: account?.username ?? null, canInvite: mayInvite(actor, person, account !== undefined) };
}

/** Invites those of these people whom the actor may, so that "everyone in the class" passes over those who joined. */
export async function invite(
  context: Context,
  actor: Actor,
  { personIds, reset = false, password }: { personIds: readonly string[]; reset?: boolean; password?: string },
): Promise<Invitation[]> {
  const isConfirmed = isAdministrator(actor) && (reset || password !== undefined || actor.kind !== 'person');
  if (isConfirmed) await confirmGraveStep(context, actor, password);

  return transaction(context, async (context) => {
    requireRole(actor, STAFF);

    const accounts = await accountsOf(context, personIds);
    const people = (await peopleInReach(context, actor, personIds, taughtPeople))
      .filter((person) => reset || !accounts.has(person.id))
      .filter((person) => isConfirmed || !isAdministrator(person))
      .filter((person) => mayInvite(actor, person, accounts.has(person.id)));

    const expiresAt = daysAfter(context.now(), INVITATION_DAYS);
    const inviterRole = STAFF.find((role) => actor.roles.includes(role)) as Role;
    const invitations = sortByName(people).map(({ id, name }) => ({
      personId: id,
      name,
      secret: newTypedSecret(),
      expiresAt,
    }));

    await inBatches(invitations, async (batch) => {
      const ids = batch.map((invitation) => invitation.personId);
      const rows = batch.map(({ personId, secret }) => ({
        personId,
        secretHash: hashTyped(secret),
        inviterRole,
        expiresAt,
      }));

      await context.db.deleteFrom('invitations').where('personId', 'in', ids).execute();
      return context.db.insertInto('invitations').values(rows).execute();
    });

    return invitations;
  });
}

export async function readInvitation(context: Context, secret: string): Promise<Invitee & { personId: string }> {
  const rows = await context.db
    .selectFrom('invitations')
    .innerJoin('people', 'people.id', 'invitations.personId')
    .innerJoin('roles', 'roles.personId', 'people.id')
    .innerJoin('sites', 'sites.id', 'siteId')
    .select(['people.id', 'people.name', 'siteId', 'sites.name as siteName', 'username', 'email', 'externalId'])
    .select(['inviterRole', 'role', 'archivedOn', 'isRecovery'])
    .where('secretHash', '=', hashTyped(secret))
    .where('expiresAt', '>', context.now())
    .execute();

  const [row] = rows;
  if (!row) throw accountProblem('invitation-invalid');

  // Judged again, since the person may have become staff while a teacher's slip for them lay around.
  const account = (await accountsOf(context, [row.id])).get(row.id);
  const person = { roles: rows.map(({ role }) => role), archived: row.archivedOn !== null, erased: false };
  if (!mayInvite({ roles: [row.inviterRole] }, person, account !== undefined))
    throw accountProblem('invitation-invalid');

  // A site's reset parts its person from an account that others share, since it must not open those.
  const leavesAccount = !!account && !row.isRecovery && (await isShared(context, account.id));
  const kept = leavesAccount ? undefined : account;

  return {
    personId: row.id,
    name: row.name,
    siteId: row.siteId,
    siteName: row.siteName,
    username: kept?.username ?? row.username ?? row.email ?? row.externalId ?? '',
    hasAccount: account !== undefined,
    leavesAccount,
  };
}

/** Returns the secret of the new login. */
export async function acceptInvitation(
  context: Context,
  details: SignInDetails & { secret: string },
  deviceName: string,
): Promise<string> {
  const passwordHash = await hashPassword(details.password);

  return transaction(context, async (context) => {
    const { personId, leavesAccount } = await readInvitation(context, details.secret);
    if (leavesAccount) await detachPerson(context, personId);
    await context.db.deleteFrom('invitations').where('personId', '=', personId).execute();

    return startLogin(
      context,
      await saveAccount(context, personId, { username: details.username, passwordHash }),
      deviceName,
      'invitation',
    );
  }).catch((error) =>
    error.code === 'invitation-invalid' ? auditFailedSignIn(context, 'invitation', error) : Promise.reject(error),
  );
}

/** For whoever is locked out. Only the command line calls it: an administrator has the person's page. */
export function inviteBack(context: Context, actor: Actor, username: string): Promise<Invitation> {
  return transaction(context, async (context) => {
    const personIds = (await findAccount(context, username.toLowerCase(), actor.site.id))?.personIds ?? [];
    const [invitation] = await invite(context, actor, { personIds, reset: true });
    if (!invitation) throw accountProblem('account-not-found', { username });

    await context.db
      .updateTable('invitations')
      .set({ isRecovery: 1 })
      .where('personId', '=', invitation.personId)
      .execute();

    return invitation;
  });
}
