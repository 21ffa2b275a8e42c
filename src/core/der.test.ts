import { generateKeyPairSync, sign, verify } from 'node:crypto';
import { expect, it } from 'vitest';
import { rawSignature } from './der';

it("turns a key store's signature into one that verifies", () => {
  const { privateKey, publicKey: key } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const text = Buffer.from('adsum');

  expect(
    verify('sha256', text, { key, dsaEncoding: 'ieee-p1363' }, rawSignature(sign('sha256', text, privateKey))),
  ).toBe(true);
});

it('pads a short number, and drops the zero before a high one', () => {
  const der = Buffer.from(`3026020107022100${'ff'.repeat(32)}`, 'hex');

  expect(Buffer.from(rawSignature(der)).toString('hex')).toBe(`${'00'.repeat(31)}07${'ff'.repeat(32)}`);
  expect(() => rawSignature(der.subarray(0, -1))).toThrow('no ECDSA signature');
});
