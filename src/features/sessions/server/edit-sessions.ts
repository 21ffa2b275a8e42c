import type { Actor } from '#core/actor';
import { byId, groupBy } from '#core/collections';
import { addDays, daysBetween, minutesBetween, weekdayOf } from '#core/time';
import { changeClass, requireGroup } from '#features/classes/server';
import { type Context, transaction } from '#platform/server/context';
import { bit } from '#platform/server/database';
import { type SessionChanges, sessionProblem } from '../domain';
import { managedSessionRow } from './read-sessions';
import { type SessionRow, sessionRowsOf, timesFromClock, writeSession } from './store';

function applyChanges(row: SessionRow, first: SessionRow, changes: SessionChanges): SessionRow {
  const {
    groupId = row.groupId,
    room = row.room,
    topic = row.topic,
    type = row.type,
    cancelled = row.cancelled === 1,
  } = changes;
  const edited: SessionRow = { ...row, groupId, room, topic, type, cancelled: bit(cancelled) };

  // Moving a Monday to Tuesday in a Monday and Thursday series leaves the Thursdays alone.
  const isSameWeekday = weekdayOf(row.day) === weekdayOf(first.day);
  const day = addDays(row.day, isSameWeekday ? daysBetween(first.day, changes.day ?? first.day) : 0);
  const length = minutesBetween(row.startsAt, row.endsAt);
  const { time = row.time, minutes = Math.round(length) } = changes;

  // A form sends the times back without their seconds, which is no move.
  if (day === row.day && time === row.time && minutes === Math.round(length)) return edited;

  return { ...edited, period: time === row.time ? row.period : null, ...timesFromClock(day, time, row.zone, minutes) };
}

/** The ledger holds who was where and when, so only the room and topic of a held session may change. */
function rewritesRoll(before: SessionRow, after: SessionRow): boolean {
  const isMoved = (['startsAt', 'endsAt', 'groupId'] as const).some((column) => before[column] !== after[column]);

  return before.held === 1 && (isMoved || after.cancelled > before.cancelled);
}

function refuseDuplicates(all: readonly SessionRow[], edited: readonly SessionRow[]): void {
  const slotOf = (row: SessionRow): string => `${row.groupId} ${row.startsAt} ${row.cancelled ? row.id : ''}`;
  const before = byId(all);
  const slots = groupBy(byId([...all, ...edited]).values(), slotOf);

  const clash = edited.find(
    (row) => slotOf(row) !== slotOf(before.get(row.id) ?? row) && slots.get(slotOf(row))?.length !== 1,
  );
  if (clash) throw sessionProblem('session-exists', { day: clash.day, time: clash.time });
}

/** Returns how many sessions it changed. Later sessions that were held already are passed over. */
export function editSessions(context: Context, actor: Actor, id: string, changes: SessionChanges): Promise<number> {
  return transaction(context, async (context) => {
    const first = await managedSessionRow(context, actor, id);
    await requireGroup(context, first.classId, changes.groupId ?? null);
    if (rewritesRoll(first, applyChanges(first, first, changes))) throw sessionProblem('session-held');

    const all = await sessionRowsOf(context, first.classId);
    const follows = (row: SessionRow): boolean =>
      first.seriesId !== null &&
      row.seriesId === first.seriesId &&
      row.startsAt > first.startsAt &&
      !row.held &&
      !row.withdrawn;
    const edited = all
      .filter((row) => row.id === id || (changes.andFollowing && follows(row)))
      .map((row) => applyChanges(row, first, changes));
    refuseDuplicates(all, edited);

    await changeClass(context, actor, first.classId, async (context) => {
      for (const row of edited) await writeSession(context, row.id, row);
    });

    return edited.length;
  });
}
