import { type CalendarEvent, momentOf, type Time, type Timing } from './event';
import { expandRule } from './expand-rule';
import type { Spend } from './limits';
import type { Rule } from './rule';
import { DAY, type Moment, startOfDay, timeOfDay, type WallTime } from './wall-time';
import { toMoment, toWall, UTC } from './zone';

export interface Span {
  from: Moment;
  to: Moment;
}

/** Placing a time in its zone takes about as long as this many steps of a rule. */
const PLACING_STEPS = 20;

/**
 * The starts of an event before anything is moved or excluded, in its own zone. They come in no order and may
 * repeat. Every start within the span is among them, and so are some beyond it.
 */
export function* originalStarts(event: CalendarEvent, span: Span, spend: Spend): Generator<Timing> {
  spend(PLACING_STEPS * (1 + event.added.length) + event.rules.length);

  // Periods come first, so that their own length wins where a rule gives the same start.
  for (const { start, length } of event.added) yield { start: alignTo(event.start, start), length };

  yield { start: event.start };

  // No zone is a whole day away from UTC.
  const from = span.from - DAY;

  for (const rule of event.rules) {
    const last = lastMoment(rule, event.start);
    const until = Math.min(span.to, last) + DAY;

    for (const wall of expandRule(rule, { start: event.start.wall, from, until, spend })) {
      if (wall < from) continue;

      const start = { ...event.start, wall };
      spend(PLACING_STEPS);
      if (wall < last - DAY || momentOf(start) <= last) yield { start };
    }
  }
}

/** Restates a time that refers to an occurrence (EXDATE, RDATE, RECURRENCE-ID) in the terms of the event's start. */
export function alignTo(start: Time, time: Time): Time {
  return { ...start, wall: alignedWall(start, time) };
}

function alignedWall(start: Time, time: Time): WallTime {
  if (time.kind === 'date') return time.wall + timeOfDay(start.wall);

  // Exchange refers to a day by its midnight, in any zone.
  if (start.kind === 'date' && timeOfDay(time.wall) === 0) return time.wall;

  const isSameClock = time.kind === 'floating' || time.zone === start.zone;
  const wall = isSameClock ? time.wall : toWall(momentOf(time), start.zone);

  return start.kind === 'date' ? startOfDay(wall) : wall;
}

function lastMoment({ UNTIL }: Rule, start: Time): Moment {
  if (!UNTIL) return Infinity;
  if (UNTIL.form === 'date') return toMoment(UNTIL.wall + DAY, start.zone) - 1;
  if (UNTIL.form === 'local') return toMoment(UNTIL.wall, start.zone);

  // The last day of an all-day series is named by its midnight, either in UTC or where the organiser lives.
  return start.kind === 'date' ? momentOf(alignTo(start, { wall: UNTIL.wall, zone: UTC, kind: 'zoned' })) : UNTIL.wall;
}
