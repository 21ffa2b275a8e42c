import { hexToBytes } from '@noble/hashes/utils.js';
import { namesIn, ownedData } from '#core/advertisement';
import { fromBase64Url, toBase64Url } from '#core/base64';
import { hmacHex } from '#core/hash';
import { DESK } from '#core/radio';

// Six bytes fit beside a service's UUID on both systems. Three are random, and three tell a class's own members whose
// token it is, with no clock and without naming the class to anyone else.

export const TOKEN_SALT_BYTES = 3;

export function tokenFor(classId: string, salt: Uint8Array): string {
  return toBase64Url(Uint8Array.from([...salt, ...hexToBytes(hmacHex(classId, toBase64Url(salt)).slice(0, 6))]));
}

export function isTokenOf(classId: string, token: string): boolean {
  return tokenFor(classId, fromBase64Url(token).subarray(0, TOKEN_SALT_BYTES)) === token;
}

/** From Android as a company's data, and from iOS as a name. */
export function tokensIn(bytes: Uint8Array): string[] {
  const data = ownedData(bytes, 'company').flatMap(({ owner, data }) =>
    owner === DESK.company ? toBase64Url(data) : [],
  );

  return [...data, ...namesIn(bytes)].filter((token) => /^[\w-]{8}$/.test(token));
}
