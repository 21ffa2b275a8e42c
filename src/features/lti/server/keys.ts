import type { JWK } from 'jose';
import { openSecret, sealSecret, tryToOpenSecret } from '#features/connections/server';
import { publicSite, requireArea } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { newId } from '#platform/server/context';
import { insertMissing, type Tables } from '#platform/server/database';
import type { StoredPlatform } from './platforms';

/** The one algorithm that LTI requires of everyone. */
export const ALGORITHM = 'RS256';

const ASSERTION_SECONDS = 300;

const labelOf = (siteId: string): string => `lti key ${siteId}`;

async function keysOf(context: Context, siteId: string): Promise<Tables['ltiKeys']> {
  const stored = context.db.selectFrom('ltiKeys').selectAll().where('siteId', '=', siteId);
  const known = await stored.executeTakeFirst();
  if (known && (await tryToOpenSecret(context, known.privateKey, labelOf(siteId)))) return known;

  // Platforms fetch the public key, so a pair whose private half can't be decrypted is simply replaced.
  if (known) await context.db.deleteFrom('ltiKeys').where('privateKey', '=', known.privateKey).execute();

  const { exportJWK, generateKeyPair } = await import('jose');
  const pair = await generateKeyPair(ALGORITHM, { extractable: true });
  const publicKey = JSON.stringify({ ...(await exportJWK(pair.publicKey)), kid: newId(), alg: ALGORITHM, use: 'sig' });
  const privateKey = await sealSecret(context, JSON.stringify(await exportJWK(pair.privateKey)), labelOf(siteId));
  await insertMissing(context.db, 'ltiKeys', [{ siteId, publicKey, privateKey }]);

  return stored.executeTakeFirstOrThrow();
}

export async function publicKeys(context: Context, wantedSite?: string): Promise<{ keys: Record<string, unknown>[] }> {
  const { id } = await publicSite(context, wantedSite);
  await requireArea(context, id, 'integrations');

  return { keys: [JSON.parse((await keysOf(context, id)).publicKey)] };
}

/** Proves to the platform's token service that the caller is this tool. */
export async function signAssertion(context: Context, { siteId, clientId, tokenUrl }: StoredPlatform): Promise<string> {
  const { SignJWT } = await import('jose');
  const keys = await keysOf(context, siteId);
  const key: JWK = JSON.parse(await openSecret(context, keys.privateKey, labelOf(siteId)));
  const iat = Math.floor(Date.parse(context.now()) / 1000);

  return new SignJWT({ iss: clientId, sub: clientId, aud: tokenUrl, iat, exp: iat + ASSERTION_SECONDS, jti: newId() })
    .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT', kid: JSON.parse(keys.publicKey).kid })
    .sign(key);
}
