import type { Actor } from '#core/actor';
import type { Day } from '#core/time';
import { addToClass, type ClassReference, requireGroup } from '#features/classes/server';
import { requireDaysInOrder } from '#features/sites/domain';
import { type Context, newId } from '#platform/server/context';
import { isSeriesTooLong, type NewSessions, type Session, seriesDays, sessionProblem } from '../domain';
import { freeDaysOf } from './free-days';
import { insertSessions, newSessionRow, sessionRowsOf, timesFromClock, toSession } from './store';

function daysOf({ day, repeat }: NewSessions): Day[] {
  if (!repeat) return [day];

  requireDaysInOrder(day, repeat.until);
  if (isSeriesTooLong(day, repeat)) throw sessionProblem('series-too-long');

  const days = seriesDays(day, repeat);
  if (days.length === 0) throw sessionProblem('series-empty');

  return days;
}

/** Returns a session for every date asked for, whether it was added now or was there already. */
export function addSessions(
  context: Context,
  actor: Actor,
  target: ClassReference,
  details: NewSessions,
): Promise<{ sessions: Session[]; added: number }> {
  return addToClass(context, actor, target, async (context, classId) => {
    const { time, minutes, zone = actor.site.zone, groupId = null, room = '', topic = '', type = null } = details;
    await requireGroup(context, classId, groupId);

    const planned = (await sessionRowsOf(context, classId)).filter((row) => row.groupId === groupId && !row.cancelled);
    const plannedAt = new Map(planned.map((row) => [row.startsAt, row]));

    const times = daysOf(details).map((day) => timesFromClock(day, time, zone, minutes));

    // A series asked for again with a later end grows, so that "the rest" still means all of it. A calendar's doesn't.
    const begun = times.map(({ startsAt }) => plannedAt.get(startsAt)).find((row) => row?.seriesId && !row.sourceKey);
    const seriesId = details.repeat ? (begun?.seriesId ?? newId()) : null;
    const wanted = times.map((slot) => newSessionRow({ classId, groupId, seriesId, room, topic, type, ...slot }));
    const missing = wanted.filter((row) => !plannedAt.has(row.startsAt));
    await insertSessions(context, missing);

    const freeDays = await freeDaysOf(context, actor, classId);

    return {
      sessions: wanted.map((row) => toSession(plannedAt.get(row.startsAt) ?? row, freeDays)),
      added: missing.length,
    };
  });
}
