import { createPublicKey, type KeyObject, type VerifyKeyObjectInput, verify } from 'node:crypto';
import { type Signed, signedText } from '#core/signature';

const CACHED_KEYS = 20_000;

// Parsing a key costs more than verifying with it.
const keys = new Map<string, KeyObject | undefined>();

function parseKey(publicKey: string): KeyObject | undefined {
  try {
    const key = createPublicKey({ key: Buffer.from(publicKey, 'base64url'), format: 'der', type: 'spki' });

    return key.asymmetricKeyDetails?.namedCurve === 'prime256v1' ? key : undefined;
  } catch {
    return undefined;
  }
}

/** What Node's `verify` takes, or nothing if the key is malformed. */
function toVerify(
  publicKey: string,
  { purpose, text, signature }: Signed,
): [algorithm: string, bytes: Buffer, key: VerifyKeyObjectInput, signature: Buffer] | undefined {
  if (keys.size >= CACHED_KEYS) keys.clear();
  if (!keys.has(publicKey)) keys.set(publicKey, parseKey(publicKey));

  const key = keys.get(publicKey);
  const bytes = Buffer.from(signedText(purpose, text));

  return key && ['sha256', bytes, { key, dsaEncoding: 'ieee-p1363' }, Buffer.from(signature, 'base64url')];
}

/** As `verify` in core, but without waiting. */
export function isSignedBy(publicKey: string, signed: Signed): boolean {
  const input = toVerify(publicKey, signed);

  return input !== undefined && verify(...input);
}

/** On Node's other threads, so that many are checked side by side. */
export function verifyAside(publicKey: string, signed: Signed): Promise<boolean> {
  const input = toVerify(publicKey, signed);

  return new Promise((resolve) =>
    input ? verify(...input, (error, isGenuine) => resolve(!error && isGenuine)) : resolve(false),
  );
}
