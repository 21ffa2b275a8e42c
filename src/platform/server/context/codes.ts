import { randomBytes, randomInt } from 'node:crypto';
import { CODE_BYTES, codeFrom } from '#core/typed-code';

/** For a secret that people copy by hand. */
export function randomLetters(alphabet: string, length: number): string {
  return Array.from({ length }, () => alphabet[randomInt(alphabet.length)]).join('');
}

/** One that `readCode` takes: for a pass, a certificate or an issued document. */
export function newCode(): string {
  return codeFrom(randomBytes(CODE_BYTES));
}
