import { Problem } from '#core/problem';
import { hashSecret } from '#platform/server/context';
import { failureOf, readLimited } from '#platform/server/outside';
import { type IdDocument, participantProblem, type ServiceDraft } from '../domain';

const TIMEOUT_SECONDS = 10;
const ANSWER_LIMIT = 2 ** 20;

/** For a token that doesn't say. A refusal renews it sooner. */
const USUAL_SECONDS = 300;

interface Token {
  value: string;
  renewAt: number;
}

/** By the hash of their credentials. Calls that need one at the same moment share the request for it. */
const tokens = new Map<string, Promise<Token>>();

async function requestToken(
  { tokenUrl, clientId, clientSecret, sendsSecretIn, scope }: ServiceDraft,
  now: number,
): Promise<Token> {
  const client = await import('openid-client');
  const proof = sendsSecretIn === 'header' ? client.ClientSecretBasic : client.ClientSecretPost;
  const server = new client.Configuration(
    { issuer: tokenUrl, token_endpoint: tokenUrl },
    clientId,
    undefined,
    proof(clientSecret),
  );

  server.timeout = TIMEOUT_SECONDS;
  // The contract lets only this machine's own addresses go without HTTPS.
  if (tokenUrl.startsWith('http:')) client.allowInsecureRequests(server);

  try {
    const { access_token: value, expires_in: seconds = USUAL_SECONDS } = await client.clientCredentialsGrant(
      server,
      scope ? { scope } : {},
    );

    return { value, renewAt: now + 900 * seconds };
  } catch (error) {
    const { status } = error as { status?: number };

    throw participantProblem('identity-token-refused', { cause: status ? `HTTP ${status}` : failureOf(error) });
  }
}

async function tokenFor(service: ServiceDraft, now: number, refused?: string): Promise<string> {
  const key = hashSecret(
    JSON.stringify([service.tokenUrl, service.clientId, service.clientSecret, service.scope, service.sendsSecretIn]),
  );
  const held = tokens.get(key);
  const token = await held;
  if (token && token.value !== refused && now < token.renewAt) return token.value;

  if (tokens.get(key) === held) {
    const asked = requestToken(service, now);

    tokens.set(key, asked);
    asked.catch(() => tokens.delete(key));
  }

  return (await tokens.get(key))?.value ?? '';
}

async function ask(service: ServiceDraft, { type, number }: IdDocument, now: number): Promise<unknown> {
  const url = service.lookupUrl.replaceAll('{number}', encodeURIComponent(number)).replaceAll('{type}', type);
  const call = (token: string): Promise<Response> =>
    fetch(url, {
      headers: { authorization: `Bearer ${token}`, accept: 'application/json' },
      redirect: 'manual',
      signal: AbortSignal.timeout(1000 * TIMEOUT_SECONDS),
    });

  const token = await tokenFor(service, now);
  let response = await call(token);

  if (response.status === 401) {
    await response.body?.cancel();
    response = await call(await tokenFor(service, now, token));
  }

  if (response.status === 200 && response.body)
    return JSON.parse(new TextDecoder().decode(await readLimited(response.body, ANSWER_LIMIT)));

  await response.body?.cancel();
  if (response.status === 404 || response.status === 204) return null;

  throw participantProblem('identity-failed', { cause: `HTTP ${response.status}` });
}

/** The service's JSON, or null if it knows nobody by this number. */
export function askService(service: ServiceDraft, document: IdDocument, now: string): Promise<unknown> {
  return ask(service, document, Date.parse(now)).catch((error) => {
    if (error instanceof Problem && error.code.startsWith('identity-')) throw error;

    throw participantProblem('identity-failed', {
      cause: error instanceof SyntaxError ? 'not JSON' : failureOf(error),
    });
  });
}
