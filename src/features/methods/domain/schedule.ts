import type { Status } from '#core/status';
import { addMinutes, type Instant, minutesBetween } from '#core/time';
import type { Rounds, Terms } from './contracts';
import { methodProblem } from './problems';

// Rounds are arithmetic on the moment at which the check-in began. Nothing opens one, so nobody can open one by
// hand, and a device that slept or reloaded is right as soon as it looks at the clock.

/** A check-in, from the entry that began it and any that ended it early. */
export interface Schedule {
  at: Instant;
  until: Instant;
  endedAt?: Instant;
  /** The session's start, from which lateness counts. */
  startsAt: Instant;
  terms: Terms;
}

export interface Window {
  /** From 1. Null for a check-in without rounds. */
  round: number | null;
  opensAt: Instant;
  closesAt: Instant;
}

/** Allows for the error in a device's measure of the server's clock. */
const EARLY_MINUTES = 2 / 60;

export function plannedRounds(at: Instant, { count, everyMinutes, openMinutes }: Rounds): Window[] {
  return Array.from({ length: count }, (_, index) => ({
    round: index + 1,
    opensAt: addMinutes(at, index * everyMinutes),
    closesAt: addMinutes(at, index * everyMinutes + openMinutes),
  }));
}

/** Those that opened or will, given any early end. */
export function windowsOf({ at, until, endedAt = until, terms }: Schedule): Window[] {
  const planned = terms.rounds ? plannedRounds(at, terms.rounds) : [{ round: null, opensAt: at, closesAt: until }];

  return planned
    .filter(({ opensAt }) => opensAt <= endedAt)
    .map((window) => (window.closesAt > endedAt ? { ...window, closesAt: endedAt } : window));
}

/** The window that is open, or else the next. Nothing once the check-in is over. */
export function comingWindow(schedule: Schedule | undefined, now: Instant): (Window & { isOpen: boolean }) | undefined {
  const window = schedule && windowsOf(schedule).find(({ closesAt }) => now < closesAt);

  return (
    window && {
      ...window,
      isOpen: addMinutes(window.opensAt, window.round === null || window.round === 1 ? -EARLY_MINUTES : 0) <= now,
    }
  );
}

export function requireOpenWindow(
  schedule: Schedule | undefined,
  method: Terms['methods'][number],
  now: Instant,
): Window {
  const window = comingWindow(schedule, now);

  if (!window || (!window.isOpen && window.round === null)) throw methodProblem('check-in-closed');
  if (!schedule?.terms.methods.includes(method)) throw methodProblem('method-off');
  if (!window.isOpen) throw methodProblem('round-closed');

  return window;
}

/** A check-in that began after the session did counts lateness from its own start: nobody could be earlier. */
export function statusOnArrival({ at, startsAt, terms }: Schedule, arrivedAt: Instant): Status {
  return statusAfterMinutes(minutesBetween(at > startsAt ? at : startsAt, arrivedAt), terms);
}

export function statusAfterMinutes(
  minutes: number,
  terms: Pick<Schedule['terms'], 'lateAfterMinutes' | 'veryLateAfterMinutes'>,
): Status {
  if (minutes > (terms.veryLateAfterMinutes ?? Infinity)) return 'very-late';

  return minutes > (terms.lateAfterMinutes ?? Infinity) ? 'late' : 'present';
}

/** Rounds that never opened, because the check-in was ended early, count against nobody. */
export function statusAfterRounds(schedule: Schedule, rounds: Rounds, attended: number): Status {
  const credited = attended + rounds.count - windowsOf(schedule).length;

  if (credited >= rounds.presentFrom) return 'present';

  return credited >= (rounds.lateFrom ?? Infinity) ? 'late' : 'absent';
}
