import { forgetAttempts, spendAttempt } from '#platform/server/attempts';
import { type Context, transaction } from '#platform/server/context';
import { accountProblem, type SignInAttempt } from '../domain';
import { auditFailedSignIn } from './audit-sign-ins';
import { hasAuthenticator, takeSecondStep } from './authenticators';
import { type FoundAccount, findAccount } from './find-account';
import { PER_ACCOUNT, PER_NAME, tooManyAttempts } from './guessing';
import { startLogin } from './logins';
import { isPassword } from './passwords';

/** Ahead of the transaction that judges the code, which would take the attempt back when it fails. */
export async function spendSecondStep(context: Context, accountId: string): Promise<void> {
  if (!(await spendAttempt(context, PER_ACCOUNT, accountId))) throw tooManyAttempts();
}

/** For someone who has passed the first. An account that has no second step needs no code. */
export async function passSecondStep(context: Context, accountId: string, code?: string): Promise<void> {
  if (await hasAuthenticator(context, accountId)) {
    if (!code) throw accountProblem('second-step-needed');
    await takeSecondStep(context, accountId, code);
  }

  await forgetAttempts(context, PER_ACCOUNT, accountId);
}

/** Runs in the transaction that accepts the credentials, and returns the secret of the login that it starts. */
type Enter = (context: Context, accountId: string) => Promise<string>;

async function tryPassword(
  context: Context,
  found: FoundAccount | undefined,
  { username, password, code }: SignInAttempt,
  enter: Enter,
): Promise<string> {
  const mayTry = await transaction(context, async (context) => {
    if (!(await spendAttempt(context, PER_NAME, username))) throw tooManyAttempts();

    // Told apart from a wrong password, this would show that two names belong to one account.
    return spendAttempt(context, PER_ACCOUNT, found?.id ?? `nobody ${username}`);
  });

  const account = mayTry ? found : undefined;
  const matches = await isPassword(account?.passwordHash, password);
  if (!account || !matches) throw accountProblem('sign-in-failed');

  return transaction(context, async (context) => {
    // A new password ends every login, so the old one must not start another after it was checked.
    const current = context.db.selectFrom('accounts').select('passwordHash').where('id', '=', account.id);
    if ((await current.executeTakeFirst())?.passwordHash !== account.passwordHash)
      throw accountProblem('sign-in-failed');

    await passSecondStep(context, account.id, code);
    await forgetAttempts(context, PER_NAME, username);

    return enter(context, account.id);
  });
}

/** Until the password is right, every name gets the same answers. */
export async function withCredentials(
  context: Context,
  attempt: SignInAttempt,
  siteId: string | undefined,
  enter: Enter,
): Promise<string> {
  const found = await findAccount(context, attempt.username, siteId);

  return tryPassword(context, found, attempt, enter).catch((error) =>
    auditFailedSignIn(context, 'password', error, found?.id, siteId),
  );
}

/** Returns the secret of the new login. */
export function signIn(context: Context, attempt: SignInAttempt, deviceName: string): Promise<string> {
  return withCredentials(context, attempt, attempt.siteId, (context, accountId) =>
    startLogin(context, accountId, deviceName, 'password'),
  );
}
