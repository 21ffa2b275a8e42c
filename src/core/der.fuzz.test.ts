import { expect, it } from 'vitest';
import { fuzz, mutatedBytes } from '#test/fuzz';
import { rawSignature } from './der';

const SIGNATURES = [`30450220${'12'.repeat(32)}022100${'ee'.repeat(32)}`, '3006020107020109'];

it('makes of any bytes a signature of the fixed width, or says that they are none', () =>
  fuzz({
    inputs: mutatedBytes(SIGNATURES.map((hex) => Buffer.from(hex, 'hex'))),
    parse(der) {
      try {
        return rawSignature(der);
      } catch (error) {
        expect(error.message).toBe('The key store gave no ECDSA signature');
      }
    },
    check: (raw) => expect(raw).toHaveLength(64),
  }));
