import { expect, it } from 'vitest';
import { readDay } from './read-day';

it.each(['2026-02-25 10:00', '25.2.2026', '25-Feb-2026', 'February 25, 2026', '25 de febrero de 2026', '46078'])(
  'reads %s',
  (text) => expect(readDay(text, true)).toBe('2026-02-25'),
);

it.each(['30 Feb 2026', '25 Feb', '25/2/26', 'soon'])('refuses %s', (text) => {
  expect(() => readDay(text, true)).toThrow('is not a date');
});
