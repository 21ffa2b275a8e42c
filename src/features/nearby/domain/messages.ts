import { sha256Hex } from '#core/hash';
import type { Problem } from '#core/problem';
import type { Signed } from '#core/signature';
import { type Instant, toInstant } from '#core/time';
import { methodProblem } from '#features/methods/domain';
import { nearbyProblem } from './problems';

// The student says hello, the teacher challenges, the student proves, and the teacher acknowledges or refuses.

/** From a phone that is told it is in already, and never got that acknowledgement. */
export const AGAIN = 'again';
export const HELLO = 'hello1';

export interface Signer {
  keyId: string;
  sign(text: string): Promise<string>;
}

export type Verify = (publicKey: string, signed: Signed) => Promise<boolean>;

export interface Challenge {
  sessionId: string;
  nonce: string;
  round: number | null;
  /** Until the next round opens, which spares both clocks from agreeing. Null if there is none. */
  nextSeconds: number | null;
}

const numberIn = (text?: string): number | null => (text ? Number(text) : null);

export function writeChallenge({ sessionId, nonce, round, nextSeconds }: Challenge): string {
  return ['ask', sessionId, nonce, round, nextSeconds].join('|');
}

export function readChallenge(text: string): Challenge {
  const [, sessionId, nonce, round, next] =
    text.match(/^ask\|([\da-f-]{36})\|([\w-]{16})\|(\d{0,2})\|(\d{0,6})$/) ?? [];
  if (!sessionId || !nonce) throw nearbyProblem('radio-lost');

  return { sessionId, nonce, round: numberIn(round), nextSeconds: numberIn(next) };
}

/** The signature covers the whole proof, which need not travel back. */
function signedPart(head: string, proof: string): string {
  return `${head}|${sha256Hex(proof)}`;
}

export async function writeAcknowledgement(
  proof: string,
  round: number | null,
  at: Instant,
  { keyId, sign }: Signer,
): Promise<string> {
  const head = ['adsum-ack1', keyId, round, Math.floor(Date.parse(at) / 1000)].join('|');

  return `${head}|${await sign(signedPart(head, proof))}`;
}

export function readAcknowledgement(
  text: string,
  proof: string,
): { keyId: string; at: Instant; signed: Signed } | undefined {
  const [, head, keyId = '', seconds, signature = ''] =
    text.match(/^(adsum-ack1\|([\da-f-]{36})\|\d{0,2}\|(\d{1,11}))\|([\w-]{86})$/) ?? [];
  if (!head) return undefined;

  return {
    keyId,
    at: toInstant(Number(seconds) * 1000),
    signed: { purpose: 'acknowledgement', text: signedPart(head, proof), signature },
  };
}

const OWN_REFUSALS = [
  'radio-weak',
  'radio-stale',
  'radio-unknown',
  'radio-forged',
  'radio-revoked',
  'radio-by-hand',
  'radio-other-group',
] as const;
const COMMON_REFUSALS = ['already-checked-in', 'round-closed', 'check-in-closed', 'method-off'] as const;

export function writeRefusal({ code }: Problem): string {
  return `no|${code}`;
}

/** Only a code travels, so that no stranger's words reach the screen. */
export function readRefusal(text: string): Problem {
  const own = OWN_REFUSALS.find((code) => text === `no|${code}`);
  const common = COMMON_REFUSALS.find((code) => text === `no|${code}`);

  return common ? methodProblem(common) : nearbyProblem(own ?? 'radio-lost');
}
