import { expect, it } from 'vitest';
import { dateOrderOf, writtenClock, writtenDay } from './written-time';

it.each([
  ['2026-03-02T21:05:00', ''],
  ['02.03.2026 21.05', ''],
  ['2/3/26, 9:05:00 p. m.', ''],
  ['2 Mar 2026 9.05PM Market day', 'Market day'],
  ['2 de marzo de 2026 21:05 Grupo Febe', 'Grupo Febe'],
  ['2026-03-02 21:05 PM', 'PM'],
  ['46083.878472', ''],
])('reads %s', (text, rest) => {
  expect([writtenDay(text, 'day-first'), writtenClock(text)]).toEqual([
    '2026-03-02',
    { seconds: 21 * 3600 + 300, rest },
  ]);
});

it.each([
  ['12:10 AM', 600],
  ['12:10 PM', 43_800],
  ['02.03.2026', undefined],
  ['13:10 PM', undefined],
  ['24:00', undefined],
])('takes %s for %s seconds', (text, seconds) => {
  expect(writtenClock(text)?.seconds).toBe(seconds);
});

it('settles the order of dates only by one that shows it', () => {
  expect(
    [
      ['3/4/26', '13/4/26'],
      ['3/4/26', '4/13/26'],
      ['4/4/26', '3/4/26'],
    ].map(dateOrderOf),
  ).toMatchObject([{ order: 'day-first' }, { order: 'month-first' }, { doubtful: '3/4/26' }]);
});
