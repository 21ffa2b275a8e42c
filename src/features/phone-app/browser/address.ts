import { API_PREFIX } from '#core/contract';
import { shellProblem } from '#platform/browser/shell';

const TIMEOUT_MS = 10_000;

/** From an address as people type it, or from any of the school's links and QR codes. */
export function originIn(text: string): string {
  const typed = text.trim();
  const whole = /^[a-z]+:\/\//i.test(typed) ? typed : `https://${typed}`;
  if (/\s/.test(typed) || !URL.canParse(whole)) throw shellProblem('server-address-invalid');

  const { protocol, hostname, origin } = new URL(whole);
  const isOnThisDevice = protocol === 'http:' && ['localhost', '127.0.0.1'].includes(hostname);
  if (protocol !== 'https:' && !isOnThisDevice) throw shellProblem('server-needs-https');

  return origin;
}

export async function requireAdsumAt(address: string): Promise<void> {
  const answer = await fetch(`${address}${API_PREFIX}/set-up`, { signal: AbortSignal.timeout(TIMEOUT_MS) })
    .then((response) => response.json())
    .catch(() => undefined);

  if (typeof answer?.pending !== 'boolean') throw shellProblem('server-not-adsum', { address });
}
