import fc from 'fast-check';
import { expect, it } from 'vitest';
import { identify, indexCards, keyToIssue, ndefText } from './identify';
import { keysOf, kindsThatMatch, SPELLINGS } from './keys';

const hex = (bytes, separator = '') => bytes.map((byte) => byte.toString(16).padStart(2, '0')).join(separator);

/** The ways in which a reader of each kind may type these bytes. */
function typings(bytes, spelling) {
  const ordered = spelling.endsWith('reversed') ? bytes.toReversed() : bytes;
  const decimal = BigInt(`0x${hex(ordered)}`).toString();
  if (spelling.startsWith('decimal')) return [decimal, decimal.padStart(10, '0')];

  return [
    hex(ordered),
    hex(ordered, ':').toUpperCase(),
    hex(ordered, ' '),
    `0x${hex(ordered)}`,
    hex(ordered).replace(/^0+/, ''),
  ];
}

const byte = fc.oneof(fc.integer({ min: 0, max: 255 }), fc.constantFrom(0, 4, 0x10));
const chip = fc
  .constantFrom(4, 7, 10)
  .chain((length) => fc.array(byte, { minLength: length, maxLength: length }))
  .filter((bytes) => bytes.some(Boolean));

it('a card that a phone issued matches at every calibrated reader', () => {
  fc.assert(
    fc.property(chip, fc.constantFrom(...SPELLINGS), (bytes, spelling) => {
      const key = keyToIssue({ chipId: hex(bytes, ':') });

      for (const typed of typings(bytes, spelling)) {
        expect(keysOf({ typed }, spelling)).toContain(key);
        expect(kindsThatMatch(typed, [key])).toContain(spelling);
      }
    }),
    { seed: 7, numRuns: 500 },
  );
});

it.each([
  ['04a224b2c35e80', 'hex'],
  ['4A224B2C35E80', 'hex'],
  ['80:5E:C3:B2:24:A2:04', 'hex-reversed'],
  ['1304178408513152', 'decimal'],
  ['36132991619342852', 'decimal-reversed'],
])('calibrates a reader that types %s as %s, which then issues the same key', (typed, kind) => {
  expect(kindsThatMatch(typed, ['chip:04A224B2C35E80'])).toEqual([kind]);
  expect(keyToIssue({ typed }, kind)).toBe('chip:04A224B2C35E80');
});

it('issues nothing from a reader whose spelling is unknown', () => {
  expect(() => keyToIssue({ typed: '0012345678' })).toThrow(/Calibrate/);
});

const ANA = { id: 'ana', externalId: '12.345.678-z' };
const whose = (index, reading) => {
  const { personId, refusal } = identify(index, keysOf(reading));

  return personId ?? refusal;
};

it('knows a card by the document number at the start of its text', () => {
  const index = indexCards([ANA], [], []);

  expect(whose(index, { chipId: '01:02:03:04', text: '12345678Z,ANA,ALBA,RUIZ' })).toBe('ana');
  expect(whose(index, { chipId: '01:02:03:04', text: 'ANA,12345678Z' })).toBe('card-unknown');
  expect(whose(index, {})).toBe('card-unreadable');
});

it('refuses a blocked chip, whatever is written on it', () => {
  expect(whose(indexCards([ANA], [], ['chip:01020304']), { chipId: '01:02:03:04', text: '12345678Z,ANA' })).toBe(
    'card-blocked',
  );
});

it('takes a number that two people could have for neither', () => {
  expect(whose(indexCards([ANA, { id: 'bo', externalId: '12345678Z' }], [], []), { text: '12345678Z' })).toBe(
    'card-unknown',
  );
});

it('writes four fields, with no comma inside one', () => {
  expect(ndefText({ externalId: '7', givenName: 'Ana, Jr', familyName: 'de la Torre Ruiz' })).toBe(
    '7,Ana Jr,de la Torre,Ruiz',
  );
  expect(ndefText({ externalId: '7', givenName: 'Wei', familyName: 'Chen' })).toBe('7,Wei,Chen,');
});
