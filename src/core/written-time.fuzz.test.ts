import { expect, it } from 'vitest';
import { fuzz, mutatedText } from '#test/fuzz';
import { day } from './fields';
import { dateOrderOf, writtenClock, writtenDay } from './written-time';

const inputs = mutatedText(
  ['2026-02-28 09:05', '31/12/26 11:59:59 p.m.', 'February 25, 2026 9 AM', '25 de febrero de 2026, 8h30', '46078.375'],
  ['29', '31', '24', 'feb', 'pm', 'T'],
);

it('reads from any text a real day, or none', () =>
  fuzz({
    inputs,
    parse: (text) => writtenDay(text, dateOrderOf([text]).order),
    check: (read) => expect(day.parse(read)).toBe(read),
  }));

it('reads from any text a time within the day, or none', () =>
  fuzz({
    inputs,
    parse: writtenClock,
    check({ seconds, rest }, text) {
      expect(seconds).toSatisfy((value) => Number.isInteger(value) && value >= 0 && value < 86_400);
      expect(text).toContain(rest);
    },
  }));
