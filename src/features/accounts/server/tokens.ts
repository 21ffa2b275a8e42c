import { type Actor, ADMINISTRATORS, requireRole, SCOPES, type Scope } from '#core/actor';
import { daysAfter, type Instant } from '#core/time';
import { type Context, hashSecret, newId, newSecret } from '#platform/server/context';
import { accountProblem, type Token, type TokenDetails } from '../domain';
import { confirmPassword } from './confirm-password';

export function scopesIn(words: string): Scope[] {
  return SCOPES.filter((scope) => words.split(' ').includes(scope));
}

export function hasExpired({ expiresAt }: { expiresAt: Instant | null }, now: Instant): boolean {
  return expiresAt !== null && expiresAt <= now;
}

/** Within its scopes, a token acts as an administrator of the site. Its name stands in the history of its marks. */
export async function createToken(
  context: Context,
  actor: Actor,
  { name, scopes, days, password = '' }: TokenDetails & { password?: string },
): Promise<string> {
  requireRole(actor, ADMINISTRATORS);
  if (actor.kind !== 'command-line') await confirmPassword(context, actor, password);

  const token = `adsum_${newSecret()}`;
  const createdAt = context.now();
  await context.db
    .insertInto('tokens')
    .values({
      id: newId(),
      siteId: actor.site.id,
      name,
      secretHash: hashSecret(token),
      scopes: scopes.join(' '),
      createdAt,
      expiresAt: days === null ? null : daysAfter(createdAt, days),
    })
    .execute();

  return token;
}

export async function listTokens({ db, now }: Context, actor: Actor): Promise<Token[]> {
  requireRole(actor, ADMINISTRATORS);

  const rows = await db
    .selectFrom('tokens')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .where('revokedAt', 'is', null)
    .orderBy('id', 'desc')
    .execute();

  return rows.map((row) => ({ ...row, scopes: scopesIn(row.scopes), hasExpired: hasExpired(row, now()) }));
}

export async function revokeToken({ db, now }: Context, actor: Actor, id: string): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  const { numUpdatedRows } = await db
    .updateTable('tokens')
    .set({ revokedAt: now() })
    .where('id', '=', id)
    .where('siteId', '=', actor.site.id)
    .where('revokedAt', 'is', null)
    .executeTakeFirst();
  if (!numUpdatedRows) throw accountProblem('token-not-found');
}
