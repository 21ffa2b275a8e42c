import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fuzz, mutatedText } from '#test/fuzz';
import { KEY_PATTERN, keysOf, READER_KINDS } from './keys';

const written = mutatedText([
  '04:a2:24:b2:c3:5e:80',
  '0x04A224B2',
  '0012345678',
  '12.345.678-Z,Ana,García',
  'K7QF3M9X',
]);

it('makes of any reading a few keys that the server can store, or none', () =>
  fuzz({
    inputs: fc.tuple(
      fc.oneof(fc.record({ chipId: written, text: written }), fc.record({ typed: written })),
      fc.constantFrom(undefined, ...READER_KINDS),
    ),
    parse([reading, reader]) {
      const keys = keysOf(reading, reader);

      return keys.length > 0 ? keys : undefined;
    },
    check(keys) {
      expect(keys.length).toBeLessThan(20);
      expect(keys.filter((key) => !KEY_PATTERN.test(key))).toEqual([]);
    },
  }));
