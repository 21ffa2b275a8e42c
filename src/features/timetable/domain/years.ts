import { addDays, type Day, daysBetween } from '#core/time';
import { overlap } from '#features/classes/domain';
import type { HomeGroup, SchoolYear, YearDetails } from './shapes';

const WHOLE_WEEKS_IN_YEAR = 52 * 7;

/** The day of the year that is nearest to this one. */
export function dayWithin({ firstDay, lastDay }: YearDetails, day: Day): Day {
  if (day < firstDay) return firstDay;

  return day > lastDay ? lastDay : day;
}

/** Of years in order: the first open one that hasn't ended, or else the last. */
export function currentYear(years: readonly SchoolYear[], today: Day): SchoolYear | undefined {
  return years.find((year) => !year.closed && year.lastDay >= today) ?? years.at(-1);
}

/** Its terms, cut to fit it, or else all of it. */
export function teachingSpans(year: YearDetails, terms: readonly YearDetails[]): YearDetails[] {
  const own = termsOf(year, terms);

  return own.length > 0 ? own : [year];
}

function termsOf(year: YearDetails, terms: readonly YearDetails[]): YearDetails[] {
  return terms
    .filter((term) => overlap(term, year))
    .map(({ name, firstDay, lastDay }) => ({
      name,
      firstDay: dayWithin(year, firstDay),
      lastDay: dayWithin(year, lastDay),
    }));
}

/** "2026/27" becomes "2027/28". */
function nextName(name: string): string {
  const next = (digits: string): string =>
    String(Number(digits) + 1)
      .padStart(digits.length, '0')
      .slice(-digits.length);

  return name.replace(/\b(?:19|20)\d\d(?:[/–-]\d\d)?\b|\b\d\d[/–-]\d\d\b/g, (years) => years.replace(/\d+/g, next));
}

function shifted({ name, firstDay, lastDay }: YearDetails, days: number): YearDetails {
  return { name: nextName(name), firstDay: addDays(firstDay, days), lastDay: addDays(lastDay, days) };
}

/** Whole weeks later where that fits, so that it begins on the same weekday. */
export function suggestNextYear(year: YearDetails): YearDetails {
  return shifted(year, Math.max(WHOLE_WEEKS_IN_YEAR, daysBetween(year.firstDay, year.lastDay) + 1));
}

/** The old year's terms, moved as far as its first day. Those already entered for the new year stand. */
export function nextTerms(old: YearDetails, next: YearDetails, terms: readonly YearDetails[]): YearDetails[] {
  const moved = termsOf(old, terms).map((term) => shifted(term, daysBetween(old.firstDay, next.firstDay)));

  return termsOf(next, moved).filter((term) => !terms.some((other) => overlap(other, term)));
}

/** 11A goes on to 12A, or to the only group of level 12. */
export function suggestNextGroup(group: HomeGroup, all: readonly HomeGroup[]): HomeGroup | undefined {
  const up = (text: string): string => text.replace(/\d+/, (digits) => String(Number(digits) + 1));
  const others = all.filter((other) => other.id !== group.id && other.planId === group.planId);
  const above = others.filter((other) => other.level !== group.level && other.level === up(group.level));

  const guesses = [
    others.filter((other) => other.name !== group.name && other.name === up(group.name)),
    above.filter((other) => other.name === group.name),
    above,
  ];

  return guesses
    .flatMap((guess) => [guess.filter((other) => other.shiftId === group.shiftId), guess])
    .find((guess) => guess.length === 1)?.[0];
}
