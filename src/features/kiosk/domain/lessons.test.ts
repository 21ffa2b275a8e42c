import { expect, it } from 'vitest';
import { addMinutes } from '#core/time';
import { suggestSession } from './lessons';
import { minutesToWait } from './tries';

const NOW = '2026-03-02T09:45:00.000Z';

const session = (id, startsIn, room = '') => ({
  id,
  room,
  startsAt: addMinutes(NOW, startsIn),
  endsAt: addMinutes(NOW, startsIn + 50),
});
const suggested = (sessions, room = '') => suggestSession(sessions, room, NOW)?.id;

it('suggests the class that is on or about to be', () => {
  expect(suggested([session('over', -60), session('on', -10), session('later', 50)])).toBe('on');
  expect(suggested([session('over', -60), session('next', 15)])).toBe('next');
  expect(suggested([session('later', 50)])).toBeUndefined();
});

it('suggests the next class in the last minutes of one', () => {
  expect(suggested([session('ending', -45), session('next', 5)])).toBe('next');
});

it("leaves a choice between classes at one time, unless one is in the tablet's room", () => {
  const sessions = [session('a', 0, 'Hall'), session('b', 0, 'Lab 3')];

  expect([suggested(sessions), suggested(sessions, 'LAB 3')]).toEqual([undefined, 'b']);
});

it('doubles the wait after five wrong PINs, up to an hour', () => {
  expect([4, 5, 6, 7, 8, 9, 500].map((wrong) => minutesToWait({ wrong, lastAt: NOW }, NOW))).toEqual([
    0, 5, 10, 20, 40, 60, 60,
  ]);
});

it('shuts nobody out for years because the clock was once ahead', () => {
  expect(minutesToWait({ wrong: 5, lastAt: '2031-01-01T00:00:00.000Z' }, NOW)).toBe(0);
});
