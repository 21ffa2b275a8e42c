import fc from 'fast-check';
import { expect, it } from 'vitest';
import { codeFrom, readCode, showCode } from '#core/typed-code';
import { ageOn, CHECKED_TYPES, checkDocument, DEFAULT_PATTERN, readDocument, showNumber, visitor } from '.';
import { mapAnswer } from './map-answer';

const read = (text, pattern = DEFAULT_PATTERN) => readDocument(text, pattern, '2026-03-02');

// The specimens of ICAO 9303.
const PASSPORT = ['P<UTOERIKSSON<<ANNA<MARIA<<<<<<<<<<<<<<<<<<<', 'L898902C36UTO7408122F1204159ZE184226B<<<<<10'];
const CARD = ['I<UTOD231458907<<<<<<<<<<<<<<<', '7408122F1204159UTO<<<<<<<<<<<6', 'ERIKSSON<<ANNA<MARIA<<<<<<<<<<'];

it.each([
  ['001-1391820-5', 'cedula', '001-1391820-5', 'valid'],
  [' 224 0002211 1', 'cedula', '224-0002211-1', 'valid'],
  ['00113918204', 'cedula', '001-1391820-4', 'doubtful'],
  ['21000000000', 'cedula', '210-0000000-0', 'doubtful'],
  ['1.234.567-2', 'ci', '1.234.567-2', 'valid'],
  ['123.456-1', 'ci', '123.456-1', 'valid'],
  ['1.234.567-3', 'ci', '1.234.567-3', 'invalid'],
  ['12.345.678-z', 'dni', '12345678Z', 'valid'],
  ['1234567L', 'dni', '01234567L', 'valid'],
  ['54362315Z', 'dni', '54362315Z', 'invalid'],
  ['x-2482300-w', 'nie', 'X2482300W', 'valid'],
  ['Y1234567X', 'nie', 'Y1234567X', 'valid'],
  ['X2482300A', 'nie', 'X2482300A', 'invalid'],
  [PASSPORT.join('\r\n'), 'passport', 'UTO-L898902C3', 'valid'],
  [PASSPORT[1].toLowerCase(), 'passport', 'UTO-L898902C3', 'valid'],
  [CARD.join('\n'), 'passport', 'UTO-D23145890', 'valid'],
  [['I<UTOD23145890<7349<<<<<<<<<<<', ...CARD.slice(1)].join(''), 'passport', 'UTO-D23145890734', 'valid'],
  [['IDESPD23145890712345678Z<<<<<<', ...CARD.slice(1)].join('\n'), 'dni', '12345678Z', 'valid'],
  ['https://id.example/v?c=00113918205&t=99', 'cedula', '001-1391820-5', 'valid'],
  ['PEREZ@12345678Z@1990', 'dni', '12345678Z', 'valid'],
  ['uto-l898902c3', 'passport', 'UTO-L898902C3', 'valid'],
  ['AB 12345', 'other', 'AB12345', 'invalid'],
])('reads %j', (text, type, shown, verdict) => {
  const reading = read(text);

  expect([reading.type, showNumber(reading), checkDocument(reading, CHECKED_TYPES)]).toEqual([type, shown, verdict]);
});

it("takes the holder's details from a machine-readable zone, and nothing from one that is misread", () => {
  const details = { name: 'ANNA MARIA ERIKSSON', sex: 'female', birthDate: '1974-08-12', category: null };

  expect([read(PASSPORT.join('\n')).details, read(CARD.join('\n')).details]).toEqual([details, details]);
  expect(read(PASSPORT[1].replace('740812', '740813')).details.birthDate).toBeNull();
  expect([read(PASSPORT[1].replace('L8', 'L7')), read(PASSPORT[0]), read('Hello, world!')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it("finds the number by the site's pattern, and takes only the site's types", () => {
  expect(read('v2|99999999999|00113918205', String.raw`\|(\d+)$`).number).toBe('00113918205');
  expect(checkDocument(read('12345678Z'), ['cedula'])).toBe('invalid');
});

it('takes any number where the site says so, and still checks the types that it names', () => {
  const verdicts = ['AB 12345', '12345678', '12345678A'].map((text) => checkDocument(read(text), ['dni', 'other']));

  expect(verdicts).toEqual(['valid', 'valid', 'invalid']);
});

it('makes of any text either nothing or a document that the server can store', () => {
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.stringMatching(/^[A-Z0-9<. -]{0,92}$/, { size: 'max' }),
    fc
      .tuple(fc.nat(87), fc.constantFrom(...'<0AZ9'))
      .map(([at, letter]) => [...PASSPORT.join('')].with(at, letter).join('')),
  );

  fc.assert(
    fc.property(texts, (text) => {
      const reading = read(text);

      if (reading) expect(visitor.safeParse({ ...reading, salt: 's'.repeat(16) }).error).toBeUndefined();
    }),
    { seed: 9, numRuns: 1500 },
  );
});

it("reads a pass's id however a child copies it, and notices a slip", () => {
  const code = codeFrom(Uint8Array.from([0, 1, 2, 3, 10, 11, 12, 13, 20, 21, 22, 23, 30, 31]));

  expect(readCode(showCode(code).toLowerCase().replace('0', 'o').replace('1', 'l'))).toBe(code);
  expect(read(`https://city.example/pass#${code}`)).toEqual({ type: 'pass', number: code });
  expect(readCode(code.replace('23', '32'))).toBeUndefined();
});

it('counts an age in whole years', () => {
  expect(['2010-03-02', '2010-03-03', '2010', null].map((birthDate) => ageOn('2026-03-02', { birthDate }))).toEqual([
    16,
    15,
    16,
    null,
  ]);
});

it("maps a service's answer, and leaves unknown what it cannot read", () => {
  const service = {
    namePaths: 'a b.0 constructor',
    sexPath: 's',
    birthDatePath: 'd',
    categoryPath: 'b',
    femaleValues: 'M, mujer',
    maleValues: 'H',
    dateOrder: 'month-first',
  };

  expect(mapAnswer({ a: ' Ana\0', b: ['Sol'], s: 'm', d: '02/03/1990' }, service)).toEqual({
    name: 'Ana Sol',
    sex: 'female',
    birthDate: '1990-02-03',
    category: null,
  });
  expect(Object.values(mapAnswer({ s: '?', d: '1990-02-30' }, service))).toEqual([null, null, null, null]);
});
