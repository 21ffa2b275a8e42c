import { type Instant, toInstant } from '#core/time';

/** Milliseconds since the epoch. */
export type Moment = number;

/** What a wall clock shows, counted as if it hung in UTC. Every day has 24 hours, so rules can use plain sums. */
export type WallTime = number;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;

/** iCalendar years have four digits. */
export const END_OF_TIME = Date.UTC(10_000, 0, 1);
const START_OF_TIME = Date.parse('0000-01-01T00:00:00Z');

/** A DATE or DATE-TIME value as it is written. */
export interface Stamp {
  wall: WallTime;
  form: 'date' | 'local' | 'utc';
}

/** Days follow the calendar across a clock change; `exact` milliseconds don't. */
export interface Length {
  days: number;
  exact: number;
}

const STAMP = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d)(?::?(\d\d))?(Z)?)?$/i;
const DURATION = /^([+-])?P(?=.*\d)(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i;
const OFFSET = /^([+-])(\d\d?):?([0-5]\d)?([0-5]\d)?$/;

export function parseStamp(text: string): Stamp | undefined {
  const match = STAMP.exec(text.trim());
  if (!match) return undefined;

  const [, year, month, day, hour, minute = '00', second = '00', utc] = match;
  const midnight = Date.parse(`${year}-${month}-${day}T00:00:00Z`);
  const wall = Date.parse(`${year}-${month}-${day}T${hour ?? '00'}:${minute}:${second}Z`);

  // Date.parse rolls 30 February over into March.
  if (Number.isNaN(wall) || new Date(midnight).getUTCDate() !== Number(day)) return undefined;
  if (hour === undefined) return { wall, form: 'date' };

  return { wall, form: utc ? 'utc' : 'local' };
}

export function parseDuration(text: string): Length | undefined {
  const match = DURATION.exec(text.trim());
  if (!match) return undefined;

  const sign = match[1] === '-' ? -1 : 1;
  const part = (group: number): number => sign * Number(match[group] ?? 0);
  const length = { days: part(2) * 7 + part(3), exact: part(4) * HOUR + part(5) * MINUTE + part(6) * SECOND };

  return Math.abs(roughly(length)) < END_OF_TIME ? length : undefined;
}

/** An offset from UTC such as +0530, -03:00 or +1, in milliseconds. */
export function parseOffset(text: string): number | undefined {
  const match = OFFSET.exec(text.trim());
  if (!match) return undefined;

  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const offset = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  if (offset >= DAY) return undefined;

  return sign === '-' ? -offset : offset;
}

/** A zone or a length can carry a moment past the years of four digits, where instants no longer sort as text. */
export function instantOf(moment: Moment): Instant {
  return toInstant(Math.min(Math.max(moment, START_OF_TIME), END_OF_TIME - SECOND));
}

/** A length in milliseconds, give or take a clock change. */
export function roughly(length: Length): number {
  return length.days * DAY + length.exact;
}

export function startOfDay(wall: WallTime): WallTime {
  return Math.floor(wall / DAY) * DAY;
}

export function timeOfDay(wall: WallTime): number {
  return wall - startOfDay(wall);
}
