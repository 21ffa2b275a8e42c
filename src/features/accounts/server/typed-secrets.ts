import { hashSecret, randomLetters } from '#platform/server/context';

// A slip may be typed in by a child, so no two of these look alike. Sixteen of them hold over 70 bits.
const ALPHABET = 'ACDEFHJKMNPRTUVWXY3479';

export function newTypedSecret(): string {
  return Array.from({ length: 4 }, () => randomLetters(ALPHABET, 4)).join('-');
}

export function hashTyped(secret: string): string {
  return hashSecret(secret.toUpperCase().replace(/[^A-Z0-9]/g, ''));
}
