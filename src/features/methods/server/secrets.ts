import { hmacHex } from '#core/hash';
import type { Instant } from '#core/time';
import { type Context, newSecret } from '#platform/server/context';
import { insertMissing } from '#platform/server/database';

export interface Secrets {
  /** What a teacher's screen derives the codes of one check-in from. */
  forCheckIn(checkInId: string): string;
  /** The server's word that a code was shown to it in time. It is good for one entry, the one with this id. */
  ticket(entryId: string, checkInId: string, at: Instant): string;
}

async function siteSecret({ db }: Context, siteId: string): Promise<string> {
  const stored = db.selectFrom('codeSecrets').select('secret').where('siteId', '=', siteId);
  const existing = await stored.executeTakeFirst();
  if (existing) return existing.secret;

  await insertMissing(db, 'codeSecrets', [{ siteId, secret: newSecret() }]);

  return (await stored.executeTakeFirstOrThrow()).secret;
}

export async function secretsOf(context: Context, siteId: string): Promise<Secrets> {
  const secret = await siteSecret(context, siteId);

  return {
    forCheckIn: (checkInId) => hmacHex(secret, `code ${checkInId}`),
    ticket: (entryId, checkInId, at) => hmacHex(secret, `ticket ${entryId} ${checkInId} ${at}`),
  };
}
