import type { Actor } from '#core/actor';
import { clipped } from '#core/fields';
import { derivedId, sha256Hex } from '#core/hash';
import { instantAt } from '#core/wall-clock';
import { addToClass, type ClassReference, requireGroup } from '#features/classes/server';
import { type Calendar, type Occurrence, readCalendar } from '#platform/server/calendar';
import type { Context } from '#platform/server/context';
import { bit } from '#platform/server/database';
import { importedEnd, sessionProblem, type TimetableOptions, type TimetableResult } from '../domain';
import {
  insertSessions,
  newSessionRow,
  type SessionRow,
  sessionRowsOf,
  timesFromInstants,
  writeSession,
} from './store';

type Outcome = TimetableResult['sessions'][number]['outcome'];

interface Step {
  row: SessionRow;
  outcome: Outcome;
  needsWrite: boolean;
}

/** The occurrences that can be sessions: those with a time, and of several at one time the first. */
function sift({ occurrences, skipped }: Calendar): { timed: Occurrence[]; skipped: TimetableResult['skipped'] } {
  const starts = new Set<string>();
  const sifted = { timed: [] as Occurrence[], skipped: skipped.map(({ title, reason }) => ({ title, reason })) };

  for (const occurrence of occurrences) {
    const { title, allDay, cancelled, startsAt } = occurrence;
    const isRepeat = !cancelled && starts.has(startsAt);

    if (allDay || isRepeat) {
      sifted.skipped.push({ title, reason: sessionProblem(allDay ? 'all-day-event' : 'same-start').reason });
    } else {
      sifted.timed.push(occurrence);
      if (!cancelled) starts.add(startsAt);
    }
  }

  return sifted;
}

function rowFor(occurrence: Occurrence, classId: string, groupId: string | null): SessionRow {
  const { key, seriesKey, startsAt, zone, title, location, cancelled } = occurrence;
  const endsAt = importedEnd(occurrence);

  return newSessionRow({
    classId,
    groupId,
    seriesId: seriesKey && derivedId('calendar series', classId, groupId, seriesKey),
    ...timesFromInstants(startsAt, endsAt, zone),
    room: clipped(location, 120),
    topic: clipped(title, 300),
    cancelled: bit(cancelled),
    sourceKey: key,
    sourceHash: sha256Hex(JSON.stringify([startsAt, endsAt, title, location, cancelled])),
  });
}

/** What was edited in Adsum stands until the calendar itself changes that occurrence. */
function stepFor(wanted: SessionRow, known: SessionRow | undefined): Step {
  if (!known) return { row: wanted, outcome: 'added', needsWrite: false };

  if (known.sourceHash === wanted.sourceHash || known.held) {
    const { sourceKey, seriesId } = wanted;
    const isMoved = known.startsAt !== wanted.startsAt || known.cancelled !== wanted.cancelled;
    const outcome = isMoved && known.sourceHash !== wanted.sourceHash ? 'held' : 'unchanged';

    return { row: { ...known, sourceKey, seriesId }, outcome, needsWrite: known.sourceKey !== sourceKey };
  }

  const kept = {
    id: known.id,
    roll: known.roll,
    type: known.type,
    room: wanted.room || known.room,
    topic: wanted.topic || known.topic,
  };

  return { row: { ...wanted, ...kept }, outcome: 'updated', needsWrite: true };
}

/** An occurrence is known by its key. Failing that it takes over a session at the same time, so there is no twin. */
function planSteps(wanted: readonly SessionRow[], existing: readonly SessionRow[]): Step[] {
  const keys = new Set(wanted.map((row) => row.sourceKey));
  const byKey = new Map(existing.map((row) => [row.sourceKey, row]));
  const slotOf = (row: SessionRow): string => `${row.startsAt} ${row.cancelled}`;
  const unclaimed = new Map(existing.filter((row) => !keys.has(row.sourceKey)).map((row) => [slotOf(row), row]));

  return wanted.map((row) => {
    const known = byKey.get(row.sourceKey) ?? unclaimed.get(slotOf(row));
    if (known && known.sourceKey !== row.sourceKey) unclaimed.delete(slotOf(row));

    return stepFor(row, known);
  });
}

/** Calendars delete one occurrence by leaving it out of its series. */
function droppedRows(
  steps: readonly Step[],
  existing: readonly SessionRow[],
  isInSpan: (row: SessionRow) => boolean,
): SessionRow[] {
  const seen = new Set(steps.map(({ row }) => row.id));
  const series = new Set(steps.flatMap(({ row }) => row.seriesId ?? []));

  return existing.filter(
    (row) => series.has(row.seriesId ?? '') && !seen.has(row.id) && !row.held && !row.cancelled && isInSpan(row),
  );
}

export async function importTimetable(
  context: Context,
  actor: Actor,
  target: ClassReference,
  file: Uint8Array,
  { from, to, zone = actor.site.zone, groupId: chosenGroup, dryRun }: TimetableOptions,
): Promise<TimetableResult> {
  const { timed, skipped } = sift(await readCalendar(file, { from, to, zone }));
  const groupId = chosenGroup ?? null;
  const [start, end] = [from, to].map((day) => day && instantAt(day, '00:00', zone));
  const isInSpan = ({ startsAt }: SessionRow): boolean => (!start || startsAt >= start) && (!end || startsAt < end);

  return addToClass(context, actor, { ...target, dryRun }, async (context, classId) => {
    await requireGroup(context, classId, groupId);

    const existing = (await sessionRowsOf(context, classId)).filter((row) => row.groupId === groupId);
    const steps = planSteps(
      timed.map((occurrence) => rowFor(occurrence, classId, groupId)),
      existing,
    );
    const dropped = droppedRows(steps, existing, isInSpan);

    await insertSessions(
      context,
      steps.flatMap(({ row, outcome }) => (outcome === 'added' ? row : [])),
    );
    for (const { row } of steps.filter((step) => step.needsWrite)) await writeSession(context, row.id, row);
    for (const { id } of dropped) await writeSession(context, id, { cancelled: 1, sourceHash: null });

    const sessions = steps.map(({ row: { id, zone, startsAt, endsAt, room, topic, cancelled }, outcome }) => ({
      ...{ id, zone, startsAt, endsAt, room, outcome },
      title: topic,
      cancelled: cancelled === 1,
    }));

    return { sessions, dropped: dropped.length, skipped };
  });
}
