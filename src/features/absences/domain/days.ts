import { groupBy } from '#core/collections';
import { countStatuses, type Status } from '#core/status';
import type { Day } from '#core/time';
import type { DayRules, Totals } from './contracts';

export const DAY_KINDS = ['unjustified', 'justified', 'exempt', 'present', 'no-data', 'no-school'] as const;
export type DayKind = (typeof DAY_KINDS)[number];

export const DEFAULT_DAY_RULES: DayRules = {
  missedForAbsence: 1,
  lateIsMissed: false,
  veryLateIsMissed: true,
  latesPerAbsence: null,
  justifiedWeight: 0.5,
};

interface Lesson {
  day: Day;
  status: Status | null;
  /** Attendance that was made up in another group counts in place of the absence. */
  madeUpAs?: Status;
}

/**
 * A day with fewer sessions than it takes is an absence when all were missed. Unmarked sessions count as not missed,
 * so a day that is still going on, or whose rolls weren't taken, never makes an absence too early.
 */
export function judgeDay(lessons: readonly Lesson[], rules: DayRules): { kind: DayKind; lates: number } {
  const statuses = lessons
    .map(({ status, madeUpAs }) => madeUpAs ?? status)
    .filter((status) => status !== 'not-applicable');
  if (statuses.every((status) => status === null))
    return { kind: statuses.length > 0 ? 'no-data' : 'no-school', lates: 0 };

  const counts = countStatuses(statuses);
  const tooLate = (rules.lateIsMissed ? counts.late : 0) + (rules.veryLateIsMissed ? counts['very-late'] : 0);
  const missed = counts.absent + tooLate;
  const needed = Math.min(rules.missedForAbsence, statuses.length);

  // A day that is an absence already costs no more for being late.
  if (missed >= needed) return { kind: 'unjustified', lates: 0 };
  if (missed + counts.excused >= needed) return { kind: 'justified', lates: 0 };
  if (missed + counts.excused + counts.exempt >= needed) return { kind: 'exempt', lates: 0 };

  return { kind: 'present', lates: counts.late + counts['very-late'] };
}

export function totalsOf(lessons: readonly Lesson[], rules: DayRules): Totals {
  const days = [...groupBy(lessons, ({ day }) => day).values()].map((ofDay) => judgeDay(ofDay, rules));
  const count = (wanted: DayKind): number => days.filter(({ kind }) => kind === wanted).length;

  const lates = days.reduce((sum, day) => sum + day.lates, 0);
  const fromLates = rules.latesPerAbsence ? Math.floor(lates / rules.latesPerAbsence) : 0;
  const [unjustified, justified] = [count('unjustified') + fromLates, count('justified')];

  return {
    unjustified,
    justified,
    exempt: count('exempt'),
    lates,
    fromLates,
    weighted: (unjustified * 100 + justified * Math.round(rules.justifiedWeight * 100)) / 100,
  };
}
