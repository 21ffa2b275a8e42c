import { calendarProblem } from '#core/calendar-problems';
import type { Occurrence } from './calendar';
import { type CalendarEvent, labelOf, momentOf, recurs, type Time, type Timing } from './event';
import type { Budget } from './limits';
import { alignTo, originalStarts, type Span } from './original-starts';
import { isEndless } from './rule';
import type { Change, Series } from './series';
import { DAY, instantOf, type Length, type Moment, roughly, startOfDay } from './wall-time';
import { toMoment, toWall } from './zone';

interface Scope {
  span: Span;
  fallbackZone: string;
  budget: Budget;
}

/** What an occurrence has come to be after all changes. */
type Outcome = Timing & Pick<CalendarEvent, 'title' | 'location' | 'description' | 'cancelled'>;

const ONE_DAY: Length = { days: 1, exact: 0 };

/** The occurrences of a series that touch the span, in no order. */
export function* occurrencesOf(series: Series, scope: Scope): Generator<Occurrence> {
  const { id, master, changes } = series;
  const isSingle = master !== undefined && !recurs(master) && changes.size === 0;

  for (const [label, outcome] of outcomes(series, scope)) {
    const { start, title, location, description, cancelled } = outcome;
    const startsAt = momentOf(start);
    const endsAt = endOf(outcome, startsAt);
    if (!touches(scope.span, startsAt, endsAt)) continue;

    yield {
      key: isSingle ? id : `${id}/${label}`,
      seriesKey: isSingle ? null : id,
      startsAt: instantOf(startsAt),
      endsAt: instantOf(endsAt),
      zone: start.zone.name ?? master?.start.zone.name ?? scope.fallbackZone,
      allDay: start.kind === 'date',
      title,
      location,
      description,
      cancelled,
    };
  }
}

/** Each outcome with the label of its original start. */
function* outcomes({ master, changes }: Series, { span, budget }: Scope): Generator<[string, Outcome]> {
  if (!master) {
    yield* changes;
    return;
  }

  if (span.to === Infinity && master.rules.some(isEndless)) {
    throw calendarProblem('calendar-needs-end-date', { title: master.title || labelOf(master.start) });
  }

  const isExcluded = exclusionsOf(master);

  for (const [label, change] of changes) {
    // Some servers also exclude what they move. Only a later edit of the series means that it was deleted.
    const isDeleted = isExcluded(change.replaces) && master.sequence > change.sequence;
    if (!isDeleted) yield [label, applyChange(master, change)];
  }

  const spend = budget(master.title || labelOf(master.start));
  const lasting = [...changes.values()]
    .filter((change) => change.changesLaterOnes)
    .sort((a, b) => a.replaces.wall - b.replaces.wall);
  const seen = new Set(changes.keys());

  for (const { start, length } of originalStarts(master, widen(span, master, lasting), spend)) {
    const label = labelOf(start);
    if (seen.has(label) || isExcluded(start)) continue;

    seen.add(label);
    spend(lasting.length);

    const change = lasting.findLast(({ replaces }) => replaces.wall < start.wall);
    const outcome = change ? { ...applyChange(master, change), start: shift(start, change) } : { ...master, start };

    yield [label, { ...outcome, length: length ?? outcome.length }];
  }
}

/** A date excludes everything that starts on that day; a time, only what starts then. */
function exclusionsOf({ start, excluded }: CalendarEvent): (original: Time) => boolean {
  const days = new Set(excluded.filter(({ kind }) => kind === 'date').map(({ wall }) => wall));
  const labels = new Set(excluded.filter(({ kind }) => kind !== 'date').map((time) => labelOf(alignTo(start, time))));

  return (original) => days.has(startOfDay(original.wall)) || (labels.size > 0 && labels.has(labelOf(original)));
}

/** A change should repeat everything about its occurrence, but a bare cancellation or move says only what is new. */
function applyChange(master: CalendarEvent, change: Change): Outcome {
  const isBare = change.title === '';
  const isSameKind = (change.start.kind === 'date') === (master.start.kind === 'date');

  return {
    start: change.start,
    length: change.length ?? (isSameKind ? master.length : undefined),
    title: isBare ? master.title : change.title,
    location: change.location || (isBare ? master.location : ''),
    description: change.description || master.description,
    cancelled: master.cancelled || change.cancelled,
  };
}

/** Moves a later occurrence as far as the change moved its own, by the wall clock so that it outlasts a clock change. */
function shift(original: Time, { start, replaces }: Change): Time {
  if (start.kind === 'zoned' && replaces.zone.name && !start.zone.name) {
    // A move that is written in UTC still belongs to the zone of its series.
    return { ...original, wall: original.wall + toWall(momentOf(start), replaces.zone) - replaces.wall };
  }

  return { ...start, wall: start.wall + original.wall - replaces.wall };
}

/** The original starts of all that may reach into the span, by its length or by being moved. */
function widen(span: Span, master: CalendarEvent, lasting: Change[]): Span {
  let before = roughly(master.length ?? ONE_DAY);
  let after = 0;

  for (const change of lasting) {
    const moved = momentOf(change.start) - momentOf(change.replaces);
    before = Math.max(before, moved + roughly(change.length ?? master.length ?? ONE_DAY) + DAY);
    after = Math.max(after, DAY - moved);
  }

  return { from: span.from - before, to: span.to + after };
}

function endOf({ start, length }: Timing, startsAt: Moment): Moment {
  const isWholeDay = start.kind === 'date' && (!length || roughly(length) === 0);
  const { days = 0, exact = 0 } = (isWholeDay ? ONE_DAY : length) ?? {};

  return (days === 0 ? startsAt : toMoment(start.wall + days * DAY, start.zone)) + exact;
}

function touches({ from, to }: Span, startsAt: Moment, endsAt: Moment): boolean {
  return startsAt < to && (startsAt >= from || endsAt > from);
}
