import type { Actor } from '#core/actor';
import { minutesBetween } from '#core/time';
import { forgetAttempts, spendAttempt } from '#platform/server/attempts';
import { type Context, transaction } from '#platform/server/context';
import { accountProblem, FRESH_LOGIN_MINUTES } from '../domain';
import { type Account, ownAccount, replacePassword } from './accounts';
import { PER_ACCOUNT, tooManyAttempts } from './guessing';
import { hashPassword, isPassword } from './passwords';

/** A password or passkey would let its holder in after the identity provider has shut them out. */
export function requirePassword({ passwordHash }: Account): void {
  if (!passwordHash) throw accountProblem('no-password');
}

/** Before a grave step, shows that whoever holds the login is its owner. */
export async function confirmPassword(context: Context, actor: Actor, password: string): Promise<Account> {
  const account = await ownAccount(context, actor);

  if (!account.passwordHash) {
    if (actor.signedInAt && minutesBetween(actor.signedInAt, context.now()) < FRESH_LOGIN_MINUTES) return account;
    throw accountProblem('sign-in-again', { minutes: FRESH_LOGIN_MINUTES });
  }

  if (!(await spendAttempt(context, PER_ACCOUNT, account.id))) throw tooManyAttempts();
  if (!(await isPassword(account.passwordHash, password))) throw accountProblem('wrong-password');

  await forgetAttempts(context, PER_ACCOUNT, account.id);

  return account;
}

/** Only people are asked. A token was made with a password, and the command line holds all the data anyway. */
export async function confirmGraveStep(context: Context, actor: Actor, password = ''): Promise<void> {
  if (actor.kind === 'person') await confirmPassword(context, actor, password);
}

export async function changePassword(
  context: Context,
  actor: Actor,
  { currentPassword, password }: { currentPassword: string; password: string },
  loginSecret = '',
): Promise<void> {
  const account = await confirmPassword(context, actor, currentPassword);
  requirePassword(account);

  const passwordHash = await hashPassword(password);
  await transaction(context, (context) => replacePassword(context, account.id, passwordHash, loginSecret));
}
