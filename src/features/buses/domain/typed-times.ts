import { unique } from '#core/collections';
import { listedIn } from '#core/text';
import { BUS_LIMITS } from './limits';
import { busProblem } from './problems';

export function showMinutes(minutes: number): string {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** `7:30`, `25:10` for a bus after midnight, and `7:00-9:00/20` for one every 20 minutes, both ends included. */
export function readTimes(typed: string): number[] {
  const times = listedIn(typed).flatMap((text) => {
    const [, hours, minutes, lastHours = hours, lastMinutes = minutes, every = 1] =
      text.match(/^(\d\d?)[:.]([0-5]\d)(?:[-–](\d\d?)[:.]([0-5]\d)\/([1-9]\d{0,3}))?$/) ?? [];
    const [first, last] = [60 * Number(hours) + Number(minutes), 60 * Number(lastHours) + Number(lastMinutes)];
    if (!(first <= last && last <= BUS_LIMITS.minutes)) throw busProblem('bus-time-unreadable', { text });

    return Array.from(
      { length: Math.floor((last - first) / Number(every)) + 1 },
      (_, turn) => first + turn * Number(every),
    );
  });

  return unique(times).sort((a, b) => a - b);
}
