import { compareText } from '#core/collections';
import type { ClockTime } from '#core/time';
import { MAX_PERIOD } from './limits';
import { timetableProblem } from './problems';
import type { Period } from './shapes';

const MINUTES_IN_DAY = 24 * 60;

export function minuteOfDay(time: ClockTime): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));
}

function clockTimeAt(minute: number): ClockTime {
  return [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** Such as "7:40–8:15". */
export function timesLabel({ starts, ends }: Omit<Period, 'number'>): string {
  return [starts, ends].map((time) => time.replace(/^0/, '')).join('–');
}

/** Such as "1: 7:40–8:15". */
export function periodLabel(period: Period): string {
  return `${period.number}: ${timesLabel(period)}`;
}

export function inTimeOrder<Item extends { starts: ClockTime }>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => compareText(a.starts, b.starts));
}

export function requireSoundPeriods(periods: readonly Period[]): void {
  const ordered = inTimeOrder(periods);

  for (const [index, { number, starts, ends }] of ordered.entries()) {
    const before = ordered[index - 1];

    if (ends <= starts) throw timetableProblem('period-reversed', { number });
    if (ordered.findIndex((other) => other.number === number) !== index)
      throw timetableProblem('period-repeated', { number });
    if (before && starts < before.ends)
      throw timetableProblem('periods-overlap', { first: before.number, second: number });
  }
}

/** Equal periods in a row, numbered on from those that there are. It stops at midnight. */
export function fillPeriods(
  existing: readonly Period[],
  { starts, count, minutes, gap }: { starts: ClockTime; count: number; minutes: number; gap: number },
): Period[] {
  const first = Math.max(0, ...existing.map(({ number }) => number)) + 1;

  return Array.from(
    { length: Math.min(count, MAX_PERIOD - first + 1) },
    (_, index) => minuteOfDay(starts) + index * (minutes + gap),
  )
    .filter((start) => start + minutes < MINUTES_IN_DAY)
    .map((start, index) => ({ number: first + index, starts: clockTimeAt(start), ends: clockTimeAt(start + minutes) }));
}
