import { sumOf } from '#core/decimal';
import type { Problem } from '#core/problem';
import type { Day } from '#core/time';
import type { Choice, Meeting, Period, Selection } from './contracts';
import { selectionProblem } from './problems';

const startOf = ({ weekday, time }: Meeting): number =>
  1440 * weekday + 60 * Number(time.slice(0, 2)) + Number(time.slice(3));

/** Those of the chosen courses that meet at the same time as this one. */
export function clashesOf(offering: Choice, all: readonly Choice[]): Choice[] {
  const overlap = (a: Meeting, b: Meeting): boolean =>
    startOf(a) < startOf(b) + b.minutes && startOf(b) < startOf(a) + a.minutes;

  return all.filter(
    (other) =>
      other.isChosen &&
      other.courseId !== offering.courseId &&
      other.meetings.some((a) => offering.meetings.some((b) => overlap(a, b))),
  );
}

export function chosenCredits(offerings: readonly Choice[]): number {
  return sumOf(offerings.flatMap(({ isChosen, credits }) => (isChosen ? credits : [])));
}

function isOpenOn({ firstDay, lastDay }: Pick<Period, 'firstDay' | 'lastDay'>, day: Day): boolean {
  return firstDay <= day && day <= lastDay;
}

/** One that was returned can be mended after the period has closed. The registrar is bound only by the lock. */
export function barToEditing({ state, period, isCleared, isForRegistrar }: Selection, today: Day): Problem | undefined {
  if (state === 'submitted' || state === 'approved') return selectionProblem('selection-locked');
  if (isForRegistrar) return undefined;
  if (state !== 'returned' && !isOpenOn(period, today)) return selectionProblem('selection-closed');

  return isCleared ? undefined : selectionProblem('selection-uncleared');
}

/** The registrar may waive prerequisites and the limit, but has no more seats than anyone. */
export function barToChoosing(offering: Choice, { offerings, period, isForRegistrar }: Selection): Problem | undefined {
  const { name, courseId, missing, holdsSeat, taken, seats } = offering;
  const credits = sumOf([chosenCredits(offerings), offering.credits]);

  if (offerings.some((other) => other.isChosen && other.courseId === courseId))
    return selectionProblem('section-twice', { name });
  if (missing.length > 0 && !isForRegistrar)
    return selectionProblem('prerequisite-unmet', { names: missing.join(', ') });
  if (!holdsSeat && taken >= seats) return selectionProblem('seats-gone', { name });

  return credits > period.maxCredits && !isForRegistrar
    ? selectionProblem('credits-over', { credits, limit: period.maxCredits })
    : undefined;
}
