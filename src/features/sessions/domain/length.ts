import { addMinutes, type Instant, minutesBetween } from '#core/time';
import { MAX_SESSION_MINUTES } from './limits';

/** How long a session lasts when its event in a calendar names no end. */
const MINUTES_WITHOUT_END = 60;

interface Span {
  startsAt: Instant;
  endsAt: Instant;
}

export function hasSessionLength({ startsAt, endsAt }: Span): boolean {
  const minutes = minutesBetween(startsAt, endsAt);

  return minutes > 0 && minutes <= MAX_SESSION_MINUTES;
}

export function importedEnd({ startsAt, endsAt }: Span): Instant {
  return endsAt > startsAt ? endsAt : addMinutes(startsAt, MINUTES_WITHOUT_END);
}
