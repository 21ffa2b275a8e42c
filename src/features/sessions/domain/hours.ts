import { minutesBetween } from '#core/time';
import type { Session } from './contracts';

/** To the nearest whole hour, and at least one. In a class that counts sessions, each is one. */
export function hoursOf(
  { startsAt, endsAt }: Pick<Session, 'startsAt' | 'endsAt'>,
  hourMinutes: number | null,
): number {
  return hourMinutes ? Math.max(1, Math.round(minutesBetween(startsAt, endsAt) / hourMinutes)) : 1;
}
