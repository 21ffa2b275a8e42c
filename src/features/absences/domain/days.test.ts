import { expect, it } from 'vitest';
import { DEFAULT_DAY_RULES, judgeDay, totalsOf } from '.';

const lessons = (text, day = '2026-03-02') =>
  text
    .split(' ')
    .filter(Boolean)
    .map((word) => ({ day, status: word === '?' ? null : word }));

it.each([
  ['', {}, 'no-school'],
  ['not-applicable', {}, 'no-school'],
  ['? ?', {}, 'no-data'],
  ['present absent', {}, 'unjustified'],
  ['present late', {}, 'present'],
  ['present late', { lateIsMissed: true }, 'unjustified'],
  ['present very-late', {}, 'unjustified'],
  ['present very-late', { veryLateIsMissed: false }, 'present'],
  ['excused present', {}, 'justified'],
  ['excused absent', {}, 'unjustified'],
  ['exempt excused', {}, 'justified'],
  ['exempt present', {}, 'exempt'],
  ['absent present present', { missedForAbsence: 2 }, 'present'],
  ['absent excused present', { missedForAbsence: 2 }, 'justified'],
  ['absent ? ?', { missedForAbsence: 3 }, 'present'],
  ['absent not-applicable', { missedForAbsence: 3 }, 'unjustified'],
])('judges "%s" under %o as %s', (text, rules, kind) => {
  expect(judgeDay(lessons(text), { ...DEFAULT_DAY_RULES, ...rules }).kind).toBe(kind);
});

it('adds up lates on days attended, and weighs justified days exactly', () => {
  const days = ['late late', 'late', 'late absent', 'late', 'excused', 'excused', 'excused', 'exempt'];
  const rules = { ...DEFAULT_DAY_RULES, latesPerAbsence: 3, justifiedWeight: 0.1 };

  expect(
    totalsOf(
      days.flatMap((text, day) => lessons(text, day)),
      rules,
    ),
  ).toEqual({ unjustified: 2, justified: 3, exempt: 1, lates: 4, fromLates: 1, weighted: 2.3 });
});
