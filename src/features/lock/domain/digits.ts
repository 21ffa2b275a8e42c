import { fromBase64Url, toBase64Url } from '#core/base64';
import { PIN_DIGITS } from './limits';
import { lockProblem } from './problems';

/** No count protects so few digits from someone who holds the hash. It makes the PIN itself slower to learn. */
const ITERATIONS = 200_000;

export async function hashPin(digits: string, salt: string): Promise<string> {
  const key = await crypto.subtle.importKey('raw', new TextEncoder().encode(digits), 'PBKDF2', false, ['deriveBits']);
  const settings = { name: 'PBKDF2', hash: 'SHA-256', salt: fromBase64Url(salt), iterations: ITERATIONS };

  return toBase64Url(new Uint8Array(await crypto.subtle.deriveBits(settings, key, 256)));
}

export function requireDigits(digits: string): void {
  const { least, most } = PIN_DIGITS;

  if (!/^\d+$/.test(digits) || digits.length < least || digits.length > most)
    throw lockProblem('pin-malformed', PIN_DIGITS);
}
