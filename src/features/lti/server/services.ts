import type { JSONWebKeySet } from 'jose';
import { z } from 'zod';
import type { Actor } from '#core/actor';
import { clipped } from '#core/fields';
import type { Context } from '#platform/server/context';
import type { OutsideAnswer } from '#platform/server/outside';
import { callOutside } from '#platform/server/outside';
import { ltiProblem } from '../domain';
import { signAssertion } from './keys';
import type { StoredPlatform } from './platforms';
import { ownPlatform } from './platforms';

const MOST_PAGES = 200;

export const SCOPES = {
  roster: 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly',
  columns: 'https://purl.imsglobal.org/spec/lti-ags/scope/lineitem',
  scores: 'https://purl.imsglobal.org/spec/lti-ags/scope/score',
};

type Service = 'JWKS' | 'OAuth' | 'NRPS' | 'AGS';

/** The status, and what the platform said if that is brief enough to be a message. */
export function causeOf({ status, body }: OutsideAnswer): string {
  const said = body.length < 300 ? clipped(body.toString(), 200) : '';

  return `HTTP ${status} ${said}`.trim();
}

export function readAnswer<Schema extends z.ZodType>(
  service: Service,
  answer: OutsideAnswer,
  schema: Schema,
): z.output<Schema> {
  try {
    if (answer.isOk) return schema.parse(JSON.parse(answer.body.toString()));
  } catch {
    // What it did send may be about people, or a secret.
    throw ltiProblem('lti-service-failed', {
      service,
      cause: `HTTP ${answer.status} (${answer.headers['content-type']?.slice(0, 80) ?? '?'})`,
    });
  }

  throw ltiProblem('lti-service-failed', { service, cause: causeOf(answer) });
}

export async function platformKeys({ keysUrl }: StoredPlatform): Promise<JSONWebKeySet> {
  return readAnswer(
    'JWKS',
    await callOutside(keysUrl),
    z.object({ keys: z.array(z.looseObject({ kty: z.string() })).min(1) }),
  );
}

/** The header that lets the tool use these services. */
export async function authorisation(
  context: Context,
  platform: StoredPlatform,
  scopes: readonly string[],
): Promise<{ authorization: string }> {
  const body = new URLSearchParams({
    grant_type: 'client_credentials',
    client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
    client_assertion: await signAssertion(context, platform),
    scope: scopes.join(' '),
  }).toString();
  const answer = await callOutside(platform.tokenUrl, {
    method: 'POST',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body,
  });

  return {
    authorization: `Bearer ${readAnswer('OAuth', answer, z.object({ access_token: z.string().regex(/^[!-~]+$/) })).access_token}`,
  };
}

/** Follows the links to each next page, on the same server alone. A page may be empty without being the last. */
export async function readPages<Item>(
  service: Service,
  address: string,
  headers: Record<string, string>,
  schema: z.ZodType<Item[]>,
): Promise<Item[]> {
  const pages: Item[][] = [];

  for (let url: URL | undefined = new URL(address); url; ) {
    if (url.origin !== new URL(address).origin || pages.length === MOST_PAGES)
      throw ltiProblem('lti-service-failed', { service, cause: 'Link: rel="next"' });

    const answer = await callOutside(url.href, { headers });
    const next = /<([^<>]+)>[^,<]*;\s*rel="?next\b/i.exec(String(answer.headers.link))?.[1];
    pages.push(readAnswer(service, answer, schema));
    url = next ? new URL(URL.canParse(next, url) ? next : 'about:invalid', url) : undefined;
  }

  return pages.flat();
}

export async function testPlatform(context: Context, actor: Actor, id: string): Promise<void> {
  const platform = await ownPlatform(context, actor, id);

  await platformKeys(platform);
  await authorisation(context, platform, Object.values(SCOPES));
}
