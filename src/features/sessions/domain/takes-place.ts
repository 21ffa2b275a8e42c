import type { FreeDays, Session } from './contracts';

/** A roll that was taken counts even if the session was called off meanwhile: the teacher may have been offline. */
export function takesPlace(session: Pick<Session, 'cancelled' | 'free'>, held: boolean): boolean {
  return held || !(session.cancelled || session.free);
}

/** Those of other classes don't count. */
export function isOnFreeDay(session: Pick<Session, 'classId' | 'day'>, freeDays: readonly FreeDays[]): boolean {
  return freeDays.some(
    ({ classId, firstDay, lastDay }) =>
      (classId === null || classId === session.classId) && firstDay <= session.day && session.day <= lastDay,
  );
}
