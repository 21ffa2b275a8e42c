import { fromHundredths, hundredths, quotient, total } from '#core/decimal';
import type { Score } from './contracts';

export interface Scored {
  maximum: number;
  weight: number;
  score: Score;
}

interface Tally {
  /** Of weight times share, as a fraction. */
  earned: bigint;
  over: bigint;
  done: bigint;
  rest: bigint;
}

function tally(items: readonly Scored[]): Tally {
  const sum = { earned: 0n, over: 1n, done: 0n, rest: 0n };

  for (const { maximum, weight, score } of items) {
    if (score === null) sum.rest += hundredths(weight);
    if (typeof score !== 'number') continue;

    sum.earned = sum.earned * hundredths(maximum) + hundredths(weight) * hundredths(score) * sum.over;
    sum.over *= hundredths(maximum);
    sum.done += hundredths(weight);
  }

  return sum;
}

/** In percent, of what has a score. Weights need not add up to 100, and an excused one is left out. */
export function runningAverage(items: readonly Scored[]): number | null {
  const { earned, over, done } = tally(items);

  return done > 0n ? quotient(100n * earned, over * done) : null;
}

/** What has no score by then counts as zero. */
export function finalAverage(items: readonly Scored[]): number | null {
  return runningAverage(items.map((item) => ({ ...item, score: item.score ?? 0 })));
}

/** In percent of the weight. */
export function progressOf(items: readonly Scored[]): number {
  const { done, rest } = tally(items);

  return done > 0n ? quotient(100n * done, done + rest) : 0;
}

/** The percentage needed on all the rest, rounded up. At 0 the target is safe, and above 100 out of reach. */
export function neededFor(items: readonly Scored[], targetPercent: number): number | null {
  const { earned, over, done, rest } = tally(items);
  if (rest === 0n) return null;

  const short = hundredths(targetPercent) * (done + rest) * over - 10_000n * earned;

  return short > 0n ? fromHundredths((short + rest * over - 1n) / (rest * over)) : 0;
}

export function meanOf(scores: readonly Score[]): number | null {
  const numbers = scores.filter((score) => typeof score === 'number');

  return numbers.length > 0 ? quotient(total(numbers.map(hundredths)), 100n * BigInt(numbers.length)) : null;
}
