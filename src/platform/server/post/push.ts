import { Undeliverable } from './undeliverable';

const TIMEOUT_MS = 15_000;
const KEPT_SECONDS = 24 * 60 * 60;

/** Those of Chrome, Firefox, Edge and Safari. */
const SERVICES =
  /^https:\/\/(fcm\.googleapis\.com|[\w.-]+\.(push\.services\.mozilla\.com|notify\.windows\.com|push\.apple\.com))$/;

export interface PushKeys {
  publicKey: string;
  privateKey: string;
}

/** A browser names the address that the server will call, so any other would let users aim the server at its own network. */
export function isPushService(endpoint: string, otherOrigins: readonly string[]): boolean {
  const { origin } = new URL(endpoint);

  return SERVICES.test(origin) || otherOrigins.includes(origin);
}

export async function newPushKeys(): Promise<PushKeys> {
  return (await import('web-push')).generateVAPIDKeys();
}

/** The payload is encrypted for the browser (RFC 8291). `contact` is an HTTPS or mailto address, for the service. */
export async function sendPush(
  { endpoint, p256dh, auth }: { endpoint: string; p256dh: string; auth: string },
  payload: string,
  { contact, publicKey, privateKey }: PushKeys & { contact: string },
  keptSeconds: number = KEPT_SECONDS,
): Promise<void> {
  const { generateRequestDetails } = await import('web-push');
  const { headers, body } = generateRequestDetails({ endpoint, keys: { p256dh, auth } }, payload, {
    TTL: Math.min(keptSeconds, KEPT_SECONDS),
    vapidDetails: { subject: contact, publicKey, privateKey },
  });

  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(endpoint, { method: 'POST', headers, body, redirect: 'error', signal });
  await response.body?.cancel();

  if ([404, 410].includes(response.status)) throw new Undeliverable('The browser has ended its subscription.');
  if (!response.ok) throw new Error(`The push service answered ${response.status}.`);
}
