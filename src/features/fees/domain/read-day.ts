import type { Day } from '#core/time';
import { dateOrderOf, writtenDay } from '#core/written-time';
import type { FeeFileOptions } from './contracts';
import { feeProblem } from './problems';

export function isDayFirst(dates: readonly string[], { dateOrder }: FeeFileOptions): boolean {
  const { order, doubtful } = dateOrderOf(dates);
  if (doubtful && !dateOrder) throw feeProblem('fee-dates-ambiguous', { text: doubtful });

  return (dateOrder ?? order) === 'day-first';
}

export function readDay(text: string, dayFirst: boolean): Day {
  // Money is not booked on a guess at which part is the year.
  const day = /^(\d\d?[-/.]){2}\d\d\b/.test(text)
    ? undefined
    : writtenDay(text, dayFirst ? 'day-first' : 'month-first');
  if (!day) throw feeProblem('fee-date-unreadable', { text: text.slice(0, 40) });

  return day;
}
