import type { Reason } from '#core/problem';

export interface CalendarOptions {
  /** The first day, as YYYY-MM-DD in `zone`. An occurrence that is still running when the day begins is included. */
  from?: string;
  /** The day after the last. Required when an event repeats forever. */
  to?: string;
  /** The IANA zone of `from` and `to`, of all-day events and of times that name no zone. */
  zone: string;
}

export interface Occurrence {
  /** Unique in the calendar, and the same in a later export in which the occurrence is moved or cancelled. */
  key: string;
  /** Shared by the occurrences of one recurring event; `null` for a single event. */
  seriesKey: string | null;
  startsAt: string;
  /** Exclusive. Equal to `startsAt` where a timed event gives no end. */
  endsAt: string;
  zone: string;
  allDay: boolean;
  /** Empty where the event has none, as are the next two. */
  title: string;
  location: string;
  /** Cut short where it is very long. */
  description: string;
  cancelled: boolean;
}

export interface SkippedEvent {
  /** The event's place in the file, from 1. */
  position: number;
  title: string;
  reason: Reason;
}

export interface Calendar {
  /** Sorted by start. */
  occurrences: Occurrence[];
  skipped: SkippedEvent[];
}
