import { fromBase64Url, toBase64Url } from './base64';

// ECDSA on P-256 with SHA-256. A public key is base64url of its SPKI, and a signature base64url of r and s.

export const KEY_TYPE = { name: 'ECDSA', namedCurve: 'P-256' };
const ALGORITHM = { name: 'ECDSA', hash: 'SHA-256' };

/** What a signature is for. It is part of the signed bytes, so that one made for one purpose serves no other. */
export type Purpose = 'entry' | 'key' | 'pass' | 'radio' | 'acknowledgement' | 'checkpoint';

export interface Signed {
  purpose: Purpose;
  text: string;
  signature: string;
}

export function signedText(purpose: Purpose, text: string): string {
  return `adsum ${purpose}\n${text}`;
}

export function signedBytes(purpose: Purpose, text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(signedText(purpose, text));
}

export async function sign(privateKey: CryptoKey, purpose: Purpose, text: string): Promise<string> {
  return toBase64Url(new Uint8Array(await crypto.subtle.sign(ALGORITHM, privateKey, signedBytes(purpose, text))));
}

export async function publicKeyText(publicKey: CryptoKey): Promise<string> {
  return toBase64Url(new Uint8Array(await crypto.subtle.exportKey('spki', publicKey)));
}

/** False for a malformed key or signature too. */
export async function verify(publicKey: string, { purpose, text, signature }: Signed): Promise<boolean> {
  try {
    const key = await crypto.subtle.importKey('spki', fromBase64Url(publicKey), KEY_TYPE, false, ['verify']);

    return await crypto.subtle.verify(ALGORITHM, key, fromBase64Url(signature), signedBytes(purpose, text));
  } catch {
    return false;
  }
}
