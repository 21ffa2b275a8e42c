import { sha256Hex } from './hash';

/** Crockford's base 32, which has no letters that pass for digits. */
const LETTERS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Five bits each. Two more letters catch all but one typing mistake in a thousand, with no network. */
export const CODE_BYTES = 14;

function spell(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => LETTERS[byte % LETTERS.length]).join('');
}

function checked(body: string): string {
  const hash = sha256Hex(body);

  return body + spell([hash.slice(0, 2), hash.slice(2, 4)].map((hex) => Number.parseInt(hex, 16)));
}

/** A code that can't be guessed, and that a child can copy from paper. */
export function codeFrom(randomBytes: Uint8Array): string {
  return checked(spell(randomBytes));
}

/** From what someone typed, or from a link that ends in one. */
export function readCode(text: string): string | undefined {
  const code = text
    .slice(text.lastIndexOf('#') + 1)
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '')
    .replace(/[IL]/g, '1')
    .replace(/O/g, '0');

  return code.length === CODE_BYTES + 2 && code === checked(code.slice(0, CODE_BYTES)) ? code : undefined;
}

export function showCode(code: string): string {
  return code.replace(/(.{4})(?=.)/g, '$1-');
}
