import { expect, test } from 'vitest';
import { fuzz, mutatedBytes } from '../../test/support/fuzz';
import { readingOf, textRecord } from './ndef';

const PAYLOADS = [textRecord('00123,Muñoz').payload, [0x82, 0x65, 0x73, 0xff, 0xfe, 0xf1, 0]];

test('any text record gives a text no longer than itself, or none', () =>
  fuzz({
    inputs: mutatedBytes(PAYLOADS),
    parse: (payload) => readingOf({ ndefMessage: [{ ...textRecord(''), payload: [...payload] }] }).text || undefined,
    check: (text, payload) => expect(text.length).toBeLessThan(payload.length),
  }));
