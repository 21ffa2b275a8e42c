import { Secret, TOTP } from 'otpauth';
import type { Context } from '#platform/server/context';
import { openVault } from '#platform/server/vault';
import { accountProblem, type TwoStepOffer } from '../domain';
import { hashTyped, newTypedSecret } from './typed-secrets';

// RFC 6238 with the defaults that every authenticator app has: SHA-1, six digits and 30 seconds. For commands that have
// already checked the actor's rights, inside a transaction.

const RECOVERY_CODES = 10;

const labelOf = (accountId: string): string => `authenticator ${accountId}`;

export async function hasAuthenticator({ db }: Context, accountId: string): Promise<boolean> {
  const confirmed = db.selectFrom('authenticators').select('accountId').where('lastStep', 'is not', null);

  return (await confirmed.where('accountId', '=', accountId).executeTakeFirst()) !== undefined;
}

export async function removeAuthenticator({ db }: Context, accountId: string): Promise<void> {
  await db.deleteFrom('authenticators').where('accountId', '=', accountId).execute();
  await db.deleteFrom('recoveryCodes').where('accountId', '=', accountId).execute();
}

export async function offerAuthenticator(
  context: Context,
  accountId: string,
  names: { issuer: string; label: string },
): Promise<TwoStepOffer> {
  const totp = new TOTP({ issuer: names.issuer.replaceAll(':', ' '), label: names.label.replaceAll(':', ' ') });
  const secret = totp.secret.base32;
  const encryptedSecret = (await openVault(context)).encrypt(secret, labelOf(accountId));

  await removeAuthenticator(context, accountId);
  await context.db.insertInto('authenticators').values({ accountId, encryptedSecret, lastStep: null }).execute();

  return { secret, uri: totp.toString() };
}

/** Takes the code of this step or of one either side, and none that is not newer than the last. */
async function takeTimedCode(context: Context, accountId: string, typed: string): Promise<boolean> {
  const { db, now } = context;
  const row = await db.selectFrom('authenticators').selectAll().where('accountId', '=', accountId).executeTakeFirst();
  const token = typed.normalize('NFKC').replace(/\s/g, '');
  if (!row || !/^\d{6}$/.test(token)) return false;

  // A recovery code never gets this far, so it works even when the vault can't be opened.
  const secret = (await openVault(context)).decrypt(row.encryptedSecret, labelOf(accountId));
  if (secret === null) throw accountProblem('second-step-unreadable');

  const timestamp = Date.parse(now());
  const offset = TOTP.validate({ token, secret: Secret.fromBase32(secret), timestamp, window: 1 });
  const lastStep = TOTP.counter({ timestamp }) + (offset ?? 0);
  if (offset === null || lastStep <= (row.lastStep ?? -1)) return false;

  await db.updateTable('authenticators').set({ lastStep }).where('accountId', '=', accountId).execute();
  return true;
}

export async function takeSecondStep(context: Context, accountId: string, code: string): Promise<void> {
  if (await takeTimedCode(context, accountId, code)) return;

  const used = await context.db
    .deleteFrom('recoveryCodes')
    .where('accountId', '=', accountId)
    .where('secretHash', '=', hashTyped(code))
    .executeTakeFirst();
  if (!used.numDeletedRows) throw accountProblem('second-step-wrong');
}

export async function issueRecoveryCodes({ db }: Context, accountId: string): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODES }, newTypedSecret);

  await db.deleteFrom('recoveryCodes').where('accountId', '=', accountId).execute();
  await db
    .insertInto('recoveryCodes')
    .values(codes.map((code) => ({ accountId, secretHash: hashTyped(code) })))
    .execute();

  return codes;
}
