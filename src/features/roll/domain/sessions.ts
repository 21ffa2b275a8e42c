import { derivedId } from '#core/hash';
import { addMinutes, dayAt, type Instant, MINUTE, minutesBetween, toInstant } from '#core/time';
import type { Session } from '#features/sessions/domain';

/** The longest break after which the same class is taken to have stayed in the room. */
const BREAK_MINUTES = 30;
const ROUNDING = 5 * MINUTE;

/** The sessions of the same people that end just before this one. */
export function hoursBefore(session: Session, others: readonly Session[]): Session[] {
  return others.filter((other) => {
    const pause = minutesBetween(other.endsAt, session.startsAt);
    const isSamePeople = other.classId === session.classId && other.groupId === session.groupId;

    return isSamePeople && other.startsAt < session.startsAt && pause >= 0 && pause <= BREAK_MINUTES;
  });
}

/** Its id follows from class, group and time, so two teachers who start it together, even offline, share one roll. */
export function unplannedSession(
  {
    classId,
    groupId,
    minutes,
    type = null,
  }: Pick<Session, 'classId' | 'groupId'> & { minutes: number; type?: Session['type'] },
  now: Instant,
  zone: string,
): Session {
  const startsAt = toInstant(Math.floor(Date.parse(now) / ROUNDING) * ROUNDING);

  return {
    id: derivedId('unplanned session', classId, groupId, startsAt),
    classId,
    groupId,
    seriesId: null,
    day: dayAt(startsAt, zone),
    zone,
    startsAt,
    endsAt: addMinutes(startsAt, minutes),
    room: '',
    topic: '',
    type,
    period: null,
    cancelled: false,
    free: false,
  };
}
