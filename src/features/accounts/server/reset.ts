import { mailTo } from '#features/notifications/server';
import { type AttemptLimit, spendAttempt } from '#platform/server/attempts';
import { audit } from '#platform/server/audit';
import { type Context, hashSecret, newSecret, transaction } from '#platform/server/context';
import { accountProblem, RESET_MINUTES } from '../domain';
import { replacePassword } from './accounts';
import { keepChallenge, takeChallenge } from './challenges';
import { findAccount } from './find-account';
import { type Owner, ownersOf } from './owners';
import { hashPassword } from './passwords';

const MAILS: AttemptLimit = { name: 'reset', attempts: 3, minutes: 15 };

/** Any site's administrator can change the address on its record, so a link goes only to one that all sites have. */
function recipientAmong(owners: readonly Owner[]): Owner | undefined {
  const addresses = new Set(owners.map(({ email }) => email?.toLowerCase()));

  return addresses.size === 1 ? owners.find(({ maySignIn }) => maySignIn) : undefined;
}

/** It answers alike, after one commit, whether or not anyone has that name. */
export function askForReset(context: Context, username: string, siteId?: string): Promise<void> {
  return transaction(context, async (context) => {
    const account = await findAccount(context, username, siteId);
    const owner = recipientAmong(await ownersOf(context, account?.id ?? ''));
    const mayAsk = await spendAttempt(context, MAILS, account?.id ?? `nobody ${username}`);

    // An account without a password is the identity provider's to let in or keep out.
    if (!mayAsk || !account?.passwordHash || !owner?.email) return;

    const secret = newSecret();
    await keepChallenge(context, secret, { purpose: 'reset', accountId: account.id, minutes: RESET_MINUTES });
    await mailTo(
      context,
      { ...owner, email: owner.email },
      {
        link: `/reset#${secret}`,
        wording: {
          en: {
            title: 'Choose a new password',
            body: `Someone asked for a new password for your account. This link works once, within ${RESET_MINUTES} minutes. If it was not you, do nothing.`,
          },
          es: {
            title: 'Elige una contraseña nueva',
            body: `Alguien pidió una contraseña nueva para tu cuenta. Este enlace sirve una vez, durante ${RESET_MINUTES} minutos. Si no fuiste tú, no hagas nada.`,
          },
        },
      },
    );
  });
}

/** The second step stays, and nobody is signed in: reading someone's mail must not be enough. Returns the user name. */
export async function resetPassword(
  context: Context,
  { secret, password }: { secret: string; password: string },
): Promise<string> {
  const known = context.db.selectFrom('challenges').select('purpose').where('secretHash', '=', hashSecret(secret));
  if (!(await known.executeTakeFirst())) throw accountProblem('reset-link-invalid');

  const passwordHash = await hashPassword(password);

  return transaction(context, async (context) => {
    const accountId = (await takeChallenge(context, 'reset', secret))?.accountId;
    if (!accountId) throw accountProblem('reset-link-invalid');

    const owners = await ownersOf(context, accountId);
    await audit(
      context,
      owners.map(({ siteId, personId }) => ({
        siteId,
        actorKind: 'person',
        actorId: personId,
        action: 'password-reset',
      })),
    );

    return replacePassword(context, accountId, passwordHash);
  });
}
