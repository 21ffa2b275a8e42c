import { daysAfter, type Instant } from '#core/time';
import { type Beacon, beaconsAt } from '#features/beacons/domain';
import { isExpected } from '#features/classes/domain';
import { type Session, takesPlace } from '#features/sessions/domain';
import type { LocalStore } from '#features/sync/browser';

const DAYS_AHEAD = 14;

export interface BeaconSession extends Session {
  className: string;
  beacons: Beacon[];
}

/** Those that the student is expected in and that have a beacon, from the one that is on. */
export async function readBeaconSessions(store: LocalStore, personId: string, now: Instant): Promise<BeaconSession[]> {
  const classes = await store.classes.filter(({ beacons, archived }) => beacons.length > 0 && !archived).toArray();
  if (classes.length === 0) return [];

  const sessions = await store.sessions
    .where('startsAt')
    .between(daysAfter(now, -1), daysAfter(now, DAYS_AHEAD))
    .toArray();

  return sessions.flatMap((session) => {
    const carried = classes.find(({ id }) => id === session.classId);
    const own = carried?.members.find(({ id }) => id === personId);
    if (!carried || !own || session.endsAt <= now || !takesPlace(session, false) || !isExpected(own, session))
      return [];

    const beacons = beaconsAt(carried.beacons, session);
    return beacons.length > 0 ? { ...session, className: carried.name, beacons } : [];
  });
}
