import { calendarProblem } from '#core/calendar-problems';
import type { Problem } from '#core/problem';
import { type Component, type Property, propertiesOf, propertyOf, textOf } from './components';
import type { FindZone } from './find-zone';
import { MAX_TEXT_LENGTH } from './limits';
import { parseRule, type Rule } from './rule';
import { DAY, type Length, type Moment, parseDuration, parseStamp, roughly, type WallTime } from './wall-time';
import { toMoment, UTC, type Zone } from './zone';

export interface Time {
  wall: WallTime;
  zone: Zone;
  /** Dates and floating times have no zone of their own, and borrow the reader's. */
  kind: 'date' | 'floating' | 'zoned';
}

export interface Timing {
  start: Time;
  length?: Length;
}

/** One VEVENT: a single event, a recurring one, or a change to an occurrence of a recurring one. */
export interface CalendarEvent extends Timing {
  position: number;
  uid: string;
  sequence: number;
  title: string;
  location: string;
  description: string;
  cancelled: boolean;
  rules: Rule[];
  added: Timing[];
  excluded: Time[];
  /** The original start of the occurrence that this event changes. */
  replaces?: Time;
  /** False for a change that gives no DTSTART, and so leaves its occurrence where it is. */
  hasOwnStart: boolean;
  changesLaterOnes: boolean;
}

export interface EventContext {
  findZone: FindZone;
  fallbackZone: Zone;
  /** Whether the whole calendar is a notice of cancellation. */
  cancelled: boolean;
}

/** Throws a Problem whose code begins with `event-` for a fault that concerns this event alone. */
export function readEvent(component: Component, position: number, context: EventContext): CalendarEvent {
  const recurrenceId = propertyOf(component, 'RECURRENCE-ID');
  const startProperty = propertyOf(component, 'DTSTART') ?? recurrenceId;
  if (!startProperty) throw calendarProblem('event-without-start');

  // EXRULE left the standard in 2009. To ignore one would add occurrences that don't take place.
  const exclusionRule = propertyOf(component, 'EXRULE');
  if (exclusionRule) throw unreadable(exclusionRule);

  const start = readTime(startProperty, context);
  const list = (name: string): Property[] => propertiesOf(component, name).flatMap(splitList);

  return {
    position,
    uid: readText(component, 'UID'),
    sequence: Number(textOf(component, 'SEQUENCE')) || 0,
    title: readText(component, 'SUMMARY'),
    location: readText(component, 'LOCATION'),
    description: textOf(component, 'DESCRIPTION').slice(0, 2 * MAX_TEXT_LENGTH),
    cancelled: context.cancelled || /^cancell?ed$/i.test(textOf(component, 'STATUS')),
    start,
    length: readLength(component, start, context),
    rules: propertiesOf(component, 'RRULE').map(readRule),
    added: list('RDATE').map((property) => readAddedDate(property, context)),
    excluded: list('EXDATE').map((property) => readTime(property, context)),
    replaces: recurrenceId && readTime(recurrenceId, context),
    hasOwnStart: startProperty !== recurrenceId,
    changesLaterOnes: recurrenceId?.parameters.get('RANGE')?.toUpperCase() === 'THISANDFUTURE',
  };
}

export function momentOf(time: Time): Moment {
  return toMoment(time.wall, time.zone);
}

export function recurs(event: CalendarEvent): boolean {
  return event.rules.length > 0 || event.added.length > 0;
}

/** Names a time in a way that depends neither on the zone it is written in nor on the reader's. */
export function labelOf(time: Time): string {
  if (time.kind === 'zoned') return `${new Date(momentOf(time)).toISOString().slice(0, 19)}Z`;

  return new Date(time.wall).toISOString().slice(0, time.kind === 'date' ? 10 : 19);
}

function readText(component: Component, name: string): string {
  const text = textOf(component, name);
  if (text.length > MAX_TEXT_LENGTH)
    throw calendarProblem('event-text-too-long', { property: name, limit: MAX_TEXT_LENGTH });

  return text;
}

/** The form of the value decides what it is: VALUE=DATE is often missing, and sometimes wrong. */
function readTime(property: Property, { findZone, fallbackZone }: EventContext): Time {
  const stamp = parseStamp(property.value);
  if (!stamp) throw unreadable(property);

  const { wall, form } = stamp;
  const zoneId = property.parameters.get('TZID');
  if (form === 'date') return { wall, zone: fallbackZone, kind: 'date' };
  if (form === 'utc') return { wall, zone: UTC, kind: 'zoned' };

  return zoneId ? { wall, zone: findZone(zoneId), kind: 'zoned' } : { wall, zone: fallbackZone, kind: 'floating' };
}

function readLength(component: Component, start: Time, context: EventContext): Length | undefined {
  const end = propertyOf(component, 'DTEND');
  if (end) return lengthBetween(start, readTime(end, context));

  const duration = propertyOf(component, 'DURATION');

  return duration && readDuration(duration);
}

function lengthBetween(start: Time, end: Time): Length {
  if (start.kind === 'date') return notNegative({ days: Math.ceil((end.wall - start.wall) / DAY), exact: 0 });

  const endZone = end.kind === 'zoned' ? end.zone : start.zone;

  return notNegative({ days: 0, exact: toMoment(end.wall, endZone) - momentOf(start) });
}

function readDuration(property: Property): Length {
  const length = parseDuration(property.value);
  if (!length) throw unreadable(property);

  return notNegative(length);
}

function notNegative(length: Length): Length {
  if (roughly(length) < 0) throw calendarProblem('event-ends-before-start');

  return length;
}

function readRule(property: Property): Rule {
  const rule = parseRule(property.value);
  if (!rule) throw unreadable(property);

  return rule;
}

/** A date, a time, or a period: a start and, after a slash, an end or a duration. */
function readAddedDate(property: Property, context: EventContext): Timing {
  const [first = '', second] = property.value.split('/');
  const start = readTime({ ...property, value: first }, context);
  if (second === undefined) return { start };

  const end = { ...property, value: second };

  return { start, length: /p/i.test(second) ? readDuration(end) : lengthBetween(start, readTime(end, context)) };
}

function splitList(property: Property): Property[] {
  return property.value
    .split(',')
    .filter(Boolean)
    .map((value) => ({ ...property, value }));
}

function unreadable({ name, value }: Property): Problem {
  return calendarProblem('event-unreadable', { property: name, value: value.slice(0, 100) });
}
