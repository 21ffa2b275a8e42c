import { expect, it } from 'vitest';
import { fuzz, mutatedJson, mutatedText } from '#test/fuzz';
import { CHECKED_TYPES, checkDocument, DEFAULT_PATTERN, details, readDocument, showNumber, visitor } from '.';
import { mapAnswer } from './map-answer';

const read = (text) => readDocument(text, DEFAULT_PATTERN, '2026-03-02');

// The first two are specimens of ICAO 9303.
const PAYLOADS = [
  'P<UTOERIKSSON<<ANNA<MARIA<<<<<<<<<<<<<<<<<<<\nL898902C36UTO7408122F1204159ZE184226B<<<<<10',
  'I<UTOD23145890<7349<<<<<<<<<<<\n7408122F1204159UTO<<<<<<<<<<<6\nERIKSSON<<ANNA<MARIA<<<<<<<<<<',
  'https://id.example/v?c=00113918205&t=99',
  '12.345.678-z',
  '1.234.567-2',
];

it('makes of any payload a document that the server can store, or nothing', () =>
  fuzz({
    inputs: mutatedText(PAYLOADS, ['<<<', 'ESP', 'X']),
    parse: read,
    check(reading) {
      expect(visitor.safeParse({ ...reading, salt: 's'.repeat(16) }).error).toBeUndefined();

      // Staff copy a number from a report to look someone up.
      if (reading.type !== 'passport' && checkDocument(reading, CHECKED_TYPES) === 'valid')
        expect(read(showNumber(reading)).number).toBe(reading.number);
    },
    runs: 1000,
  }));

it("makes of any service's answer details that the server can store", () => {
  const paths = { namePaths: 'names.0 names.1', sexPath: 'sex', birthDatePath: 'born', categoryPath: 'role.name' };
  const service = { ...paths, femaleValues: 'F', maleValues: 'M', dateOrder: 'day-first' };

  return fuzz({
    inputs: mutatedJson([{ names: ['Ana', 'Sol'], sex: 'F', born: '28/02/1990', role: { name: 'Staff' } }]),
    parse: async (text) => {
      const answer = await new Response(text).json().catch(() => undefined);

      return answer === undefined ? undefined : mapAnswer(answer, service);
    },
    check: (mapped) => expect(details.parse(mapped)).toEqual(mapped),
  });
});
