/** A moment in UTC, as `toISOString` writes it. The width is fixed, so text order is time order. */
export type Instant = string;

/** A calendar date, `YYYY-MM-DD`, in whichever zone its owner names. */
export type Day = string;

/** A wall-clock time, `HH:MM`. */
export type ClockTime = string;

export const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

export function toInstant(moment: number | string): Instant {
  return new Date(moment).toISOString();
}

export function addMinutes(instant: Instant, minutes: number): Instant {
  return toInstant(Date.parse(instant) + minutes * MINUTE);
}

export function earliest(...instants: [Instant, ...Instant[]]): Instant {
  return instants.sort()[0];
}

export function latest(...instants: [Instant, ...Instant[]]): Instant {
  return instants.sort().at(-1) as Instant;
}

export function minutesBetween(earlier: Instant, later: Instant): number {
  return (Date.parse(later) - Date.parse(earlier)) / MINUTE;
}

export function daysAfter(instant: Instant, days: number): Instant {
  return toInstant(Date.parse(instant) + days * DAY);
}

export function addDays(day: Day, days: number): Day {
  return daysAfter(day, days).slice(0, 10);
}

export function daysBetween(earlier: Day, later: Day): number {
  return (Date.parse(later) - Date.parse(earlier)) / DAY;
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay() || 7;
}

export function mondayOf(day: Day): Day {
  return addDays(day, 1 - weekdayOf(day));
}

export function firstOfMonth(day: Day, monthsLater = 0): Day {
  const date = new Date(day);

  return toInstant(date.setUTCMonth(date.getUTCMonth() + monthsLater, 1)).slice(0, 10);
}

// Making a formatter costs far more than using one.
const wallClocks = new Map<string, Intl.DateTimeFormat>();

/** What a calendar and a clock in the zone show at that instant. */
export function wallClockAt(instant: Instant, zone: string): { day: Day; time: ClockTime } {
  const wallClock =
    wallClocks.get(zone) ??
    new Intl.DateTimeFormat('en', {
      timeZone: zone,
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
      hourCycle: 'h23',
    });
  wallClocks.set(zone, wallClock);

  const parts = Object.fromEntries(wallClock.formatToParts(new Date(instant)).map((part) => [part.type, part.value]));

  return { day: `${parts.year}-${parts.month}-${parts.day}`, time: `${parts.hour}:${parts.minute}` };
}

export function dayAt(instant: Instant, zone: string): Day {
  return wallClockAt(instant, zone).day;
}

/** Abbreviations are refused: IST is a different zone in Dublin, Jerusalem and Delhi. */
export function isZone(name: string): boolean {
  if (!/^(UTC|GMT)$|\//i.test(name)) return false;

  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    return true;
  } catch {
    return false;
  }
}
