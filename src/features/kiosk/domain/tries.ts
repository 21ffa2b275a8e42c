import { addMinutes, type Instant, minutesBetween } from '#core/time';
import { PIN_TRIES } from '#features/lock/domain';

const FIRST_WAIT_MINUTES = 5;

/** Any longer, and a pupil who guesses could shut the teacher out for the day. */
const LONGEST_WAIT_MINUTES = 60;

/** The wrong tries at one PIN since it was last right. */
export interface Tries {
  wrong: number;
  lastAt: Instant;
}

export function withWrongTry(tries: Tries | undefined, now: Instant): Tries {
  return { wrong: (tries?.wrong ?? 0) + 1, lastAt: now };
}

/** Once the tries are used, each further one costs twice the wait of the last. */
export function minutesToWait(tries: Tries | undefined, now: Instant): number {
  if (!tries || tries.wrong < PIN_TRIES) return 0;

  const wait = Math.min(FIRST_WAIT_MINUTES * 2 ** (tries.wrong - PIN_TRIES), LONGEST_WAIT_MINUTES);
  const left = Math.ceil(minutesBetween(now, addMinutes(tries.lastAt, wait)));

  // More than the whole wait is left only if the clock was ahead at the time, and has been put right.
  return left > 0 && left <= wait + 1 ? left : 0;
}
