import { expect, it } from 'vitest';
import { judgeClock } from './judge-clock';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

// The last sync was at 0.
it.each([
  ['a minute out', { clock: MINUTE, offsetMs: -MINUTE }, 'right'],
  ['offline for a month', { clock: 30 * DAY, isFresh: false }, 'right'],
  ['ten minutes behind', { clock: -10 * MINUTE, offsetMs: 10 * MINUTE }, 'off'],
  ['mixing up morning and evening', { clock: 12 * HOUR, offsetMs: -12 * HOUR }, 'off'],
  ['set back an hour since', { clock: -HOUR }, 'off'],
  ['an hour ahead, and put right since', { clock: MINUTE, offsetMs: -HOUR }, 'mended'],
  ['a day ahead', { clock: DAY, offsetMs: -DAY }, 'wrong-date'],
  ['a day ahead, on the server’s time', { clock: DAY, offsetMs: -DAY, acceptedMs: MINUTE - DAY }, 'off'],
  ['wrong by another date than was accepted', { clock: -DAY, offsetMs: DAY, acceptedMs: -DAY }, 'wrong-date'],
  ['still behind after a restart', { clock: -DAY, offsetMs: 3 * DAY, acceptedMs: 3 * DAY, isFresh: false }, 'off'],
  ['behind, and perhaps put right', { clock: HOUR, offsetMs: DAY, acceptedMs: DAY, isFresh: false }, 'doubtful'],
  ['days ahead, and set since', { clock: HOUR, offsetMs: -3 * DAY, acceptedMs: -3 * DAY }, 'changed'],
  ['reset by a flat battery', { clock: -9000 * DAY, isFresh: false }, 'turned-back'],
])('judges a clock that is %s', (_name, facts, verdict) => {
  expect(judgeClock({ offsetMs: 0, syncedAt: 0, acceptedMs: 0, isFresh: true, ...facts })).toBe(verdict);
});
