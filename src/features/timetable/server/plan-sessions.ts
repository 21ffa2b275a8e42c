import { hash } from 'node:crypto';
import { groupBy } from '#core/collections';
import { derivedId } from '#core/hash';
import { addMinutes, type Day, minutesBetween, weekdayOf } from '#core/time';
import { seriesDays } from '#features/sessions/domain';
import { newSessionRow, type SessionRow, timesFromClock } from '#features/sessions/server';
import { minuteOfDay, type YearDetails } from '../domain';
import type { TimedSlot } from './lessons';

// A generated session's `sourceKey` names its day and period. Its `sourceHash` is of the row as it was generated, so a
// row that no longer matches it was edited by hand.
const KEY_PREFIX = 'timetable ';

export interface SessionPlan {
  additions: SessionRow[];
  /** Rows as they should become. */
  changes: SessionRow[];
  kept: number;
  unchanged: number;
}

function digest(value: unknown): string {
  return hash('sha256', JSON.stringify(value), 'base64url').slice(0, 22);
}

/** The topic is left out: it is the teacher's, and stays with the session whatever the grid does. */
function rowHash({ startsAt, endsAt, room, type, groupId, cancelled }: SessionRow): string {
  return digest([startsAt, endsAt, room, type, groupId, cancelled]);
}

function stamped(row: SessionRow): SessionRow {
  return { ...row, sourceHash: rowHash(row) };
}

/** Changes whenever the sessions that a class should have do. Null while it has no lessons. */
export function gridHash(slots: readonly TimedSlot[], spans: readonly YearDetails[]): string | null {
  if (slots.length === 0) return null;

  return digest([
    slots.map(({ weekday, period, starts, ends, room, type }) => [weekday, period, starts, ends, room, type]),
    spans.map(({ firstDay, lastDay }) => [firstDay, lastDay]),
  ]);
}

/** Gives the sessions that slots call for. All classes share the same few times, which are slow to work out. */
export function sessionMaker(
  spans: readonly YearDetails[],
  from: Day,
  zone: string,
): (slot: TimedSlot) => SessionRow[] {
  const days = spans.flatMap(({ firstDay, lastDay }) =>
    seriesDays(firstDay, { until: lastDay, weekdays: [1, 2, 3, 4, 5, 6, 7] }),
  );
  const daysOn = groupBy(
    days.filter((day) => day >= from),
    weekdayOf,
  );
  const known = new Map<string, ReturnType<typeof timesFromClock>[]>();

  return ({ classId, weekday, period, starts, ends, room, type }) => {
    const key = `${weekday} ${starts} ${ends}`;
    const minutes = minuteOfDay(ends) - minuteOfDay(starts);
    const times =
      known.get(key) ?? (daysOn.get(weekday) ?? []).map((day) => timesFromClock(day, starts, zone, minutes));
    const seriesId = derivedId('timetable series', classId, `${weekday} ${period}`);
    known.set(key, times);

    return times.map((time) =>
      stamped(
        newSessionRow({
          ...time,
          classId,
          seriesId,
          period,
          room,
          type,
          sourceKey: `${KEY_PREFIX}${time.day} ${period}`,
        }),
      ),
    );
  };
}

/** Whether it was generated for this day or a later one, wherever it has been moved since. */
export function isGeneratedSince({ sourceKey }: SessionRow, from: Day): boolean {
  return sourceKey?.startsWith(KEY_PREFIX) === true && sourceKey.slice(KEY_PREFIX.length) >= from;
}

function standsIn(standing: SessionRow, wanted: SessionRow): boolean {
  if (standing.day !== wanted.day || standing.cancelled || standing.groupId) return false;

  const middle = addMinutes(wanted.startsAt, minutesBetween(wanted.startsAt, wanted.endsAt) / 2);

  return standing.startsAt <= middle && middle < standing.endsAt;
}

/** `used` holds the sessions with an entry or a cover. */
export function planSessions(
  wanted: readonly SessionRow[],
  existing: readonly SessionRow[],
  used: ReadonlySet<string>,
  from: Day,
): SessionPlan {
  const plan: SessionPlan = { additions: [], changes: [], kept: 0, unchanged: 0 };
  const unclaimed = new Map(existing.filter((row) => isGeneratedSince(row, from)).map((row) => [row.sourceKey, row]));
  const free = new Set([...unclaimed.values()].filter((row) => !used.has(row.id) && row.sourceHash === rowHash(row)));
  const standing = existing.filter((row) => !free.has(row));

  for (const row of wanted) {
    const known = unclaimed.get(row.sourceKey);
    const needsPlace = !known || known.cancelled === 1;
    unclaimed.delete(row.sourceKey);

    if (known?.sourceHash === row.sourceHash) plan.unchanged += 1;
    else if ((known && !free.has(known)) || (needsPlace && standing.some((other) => standsIn(other, row))))
      plan.kept += 1;
    else if (known) plan.changes.push({ ...row, id: known.id, topic: known.topic });
    else plan.additions.push(row);
  }

  // Other records may refer to a session, so one that is no longer wanted is cancelled rather than deleted.
  for (const row of [...unclaimed.values()].filter(({ cancelled }) => !cancelled)) {
    if (free.has(row)) plan.changes.push(stamped({ ...row, cancelled: 1, withdrawn: 1 }));
    else plan.kept += 1;
  }

  return plan;
}
