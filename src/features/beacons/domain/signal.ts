import { medianRssi } from '#core/advertisement';
import { RSSI_RANGE } from './limits';

/** A phone listens for this long in each cycle, and its radio rests for the remainder. */
export const BURST_MS = 6000;
export const CYCLE_MS = 30_000;

/** Three bursts, in which a person shifts and turns. */
const WINDOW_BURSTS = 3;

/** Room for a phone that hears less well than the teacher's. */
const MARGIN_DB = 6;

/** Returns the function that takes the readings of each burst. A burst in which nothing was heard has no strength. */
export function smoother(): (readings: readonly number[]) => number | undefined {
  const strengths: (number | undefined)[] = [];

  return (readings) => {
    const strength = medianRssi(readings);
    strengths.push(strength);
    if (strengths.length > WINDOW_BURSTS) strengths.shift();

    return strength && medianRssi(strengths.filter((one) => one !== undefined));
  };
}

export interface Calibration {
  minimumRssi: number;
  /** The shares of the samples that it takes for inside the room. */
  inside: number;
  outside: number;
}

/**
 * The lowest minimum that best parts the strengths measured in a room from those outside it, while keeping nearly all
 * of the room. Through a thin wall, the best parting alone would call half of the class absent.
 */
export function calibrate(inside: readonly number[], outside: readonly number[], leastKept = 0.95): Calibration {
  const share = (strengths: readonly number[], minimum: number): number =>
    strengths.filter((one) => one >= minimum).length / Math.max(1, strengths.length);
  const lowest = Math.max(RSSI_RANGE.least, Math.min(...inside) - MARGIN_DB);

  const candidates = Array.from({ length: Math.max(1, RSSI_RANGE.most - lowest + 1) }, (_, step) => {
    const minimumRssi = Math.min(lowest + step, RSSI_RANGE.most);

    return { minimumRssi, inside: share(inside, minimumRssi), outside: share(outside, minimumRssi) };
  });

  return candidates.reduce((best, next) =>
    next.inside >= leastKept && next.inside - next.outside > best.inside - best.outside ? next : best,
  );
}
