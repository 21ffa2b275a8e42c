const SCALAR_BYTES = 32;

/** From the DER that key stores give to r and s of 32 bytes each, as WebCrypto has them. */
export function rawSignature(der: Uint8Array): Uint8Array {
  const raw = new Uint8Array(2 * SCALAR_BYTES);
  let at = 2;

  for (const end of [SCALAR_BYTES, 2 * SCALAR_BYTES]) {
    const length = der[at + 1] ?? 0;
    if (der[0] !== 0x30 || der[at] !== 0x02 || at + 2 + length > der.length)
      throw new Error('The key store gave no ECDSA signature');

    // A number with its top bit set has a zero before it, and a small one is short.
    const scalar = der.subarray(at + 2, at + 2 + length).subarray(-SCALAR_BYTES);
    raw.set(scalar, end - scalar.length);
    at += 2 + length;
  }

  return raw;
}
