import type { Context } from '#platform/server/context';
import { accountProblem, type SignInAttempt } from '../domain';
import { attachPerson } from './accounts';
import { auditFailedSignIn } from './audit-sign-ins';
import { readInvitation } from './invitations';
import { endOtherLogins, startLogin } from './logins';
import { ownersOf } from './owners';
import { detachPerson } from './shared-accounts';
import { withCredentials } from './sign-in';
import { warnOwner } from './warn-owner';

/** An administrator who once reset the account may have left a way in, which must not lead on to the new site. */
async function closeOtherWaysIn(context: Context, accountId: string): Promise<void> {
  await endOtherLogins(context, accountId);
  await context.db.deleteFrom('passkeys').where('accountId', '=', accountId).execute();
  await context.db.deleteFrom('challenges').where('accountId', '=', accountId).execute();
}

/** Accepts an invitation with an account from another site. Returns the secret of the new login. */
export async function joinSite(
  context: Context,
  { secret, ...attempt }: SignInAttempt & { secret: string },
  deviceName: string,
): Promise<string> {
  await readInvitation(context, secret).catch((error) => auditFailedSignIn(context, 'invitation', error));

  return withCredentials(context, attempt, undefined, async (context, accountId) => {
    // Read again, as it may have been used while the password was checked.
    const { personId, siteId, siteName } = await readInvitation(context, secret);
    if ((await ownersOf(context, accountId)).some((owner) => owner.siteId === siteId))
      throw accountProblem('already-at-site', { site: siteName });

    await closeOtherWaysIn(context, accountId);
    await warnOwner(context, accountId, 'site');
    await detachPerson(context, personId);
    await attachPerson(context, personId, accountId);

    return startLogin(context, accountId, deviceName, 'invitation');
  });
}
