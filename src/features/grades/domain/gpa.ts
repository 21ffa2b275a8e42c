import { groupBy } from '#core/collections';
import { fromHundredths, hundredths, quotient, sumOf, total } from '#core/decimal';
import type { Average, Scale } from './contracts';

interface Weighed {
  credits: number;
  points: number | null;
}

/** Weighted by credits. What has no points is left out. */
export function gpaOf(courses: readonly Weighed[]): Pick<Average, 'gpa' | 'gpaCredits'> {
  const graded = courses.flatMap(({ credits, points }) =>
    points === null ? [] : { credits: hundredths(credits), points: hundredths(points) },
  );
  const credits = total(graded.map((one) => one.credits));

  return {
    gpaCredits: fromHundredths(credits),
    gpa: credits > 0n ? quotient(total(graded.map((one) => one.credits * one.points)), 100n * credits) : null,
  };
}

export interface Attempt extends Weighed {
  /** The same for attempts at one course. */
  courseKey: string;
  passes: boolean;
}

/** From attempts in the order they were made. One without points, such as a withdrawal, replaces none. */
export function countingAttempts<One extends Attempt>(attempts: readonly One[], repeats: Scale['repeats']): One[] {
  const graded = attempts.filter(({ points }) => points !== null);
  if (repeats === 'all') return graded;

  return [...groupBy(graded, ({ courseKey }) => courseKey).values()].map((tries) =>
    tries.reduce((kept, next) => (repeats === 'latest' || Number(next.points) >= Number(kept.points) ? next : kept)),
  );
}

/** A course earns its credits once, if an attempt that still stands passed. */
export function passedAttempts<One extends Attempt>(attempts: readonly One[], repeats: Scale['repeats']): One[] {
  const standing = [...countingAttempts(attempts, repeats), ...attempts.filter(({ points }) => points === null)];

  return [...new Map(standing.filter(({ passes }) => passes).map((one) => [one.courseKey, one])).values()];
}

export function averageOf(attempts: readonly Attempt[], repeats: Scale['repeats']): Average {
  return {
    ...gpaOf(countingAttempts(attempts, repeats)),
    earnedCredits: sumOf(passedAttempts(attempts, repeats).map(({ credits }) => credits)),
  };
}
