import { isAttending, type Status } from '#core/status';
import { minutesBetween } from '#core/time';
import { isExpected, type Member } from '#features/classes/domain';
import type { Attendance, ReportSession } from './contracts';

/** Each visit to another group makes up for one absence from the member's own: of the same type, and nearest first. */
export function makeUpsOf(
  member: Member,
  groupSessions: readonly ReportSession[],
  statusIn: (session: ReportSession) => Status | null,
): Attendance['makeUps'] {
  const visits = groupSessions.filter((session) => isAttending(statusIn(session)) && !isExpected(member, session));
  if (visits.length === 0) return [];

  const pairs = groupSessions
    .filter((session) => statusIn(session) === 'absent' && isExpected(member, session))
    .flatMap((missed) =>
      visits.map((visit) => ({ missed, visit, gap: Math.abs(minutesBetween(missed.startsAt, visit.startsAt)) })),
    )
    .filter(({ missed, visit }) => !missed.type || !visit.type || missed.type === visit.type)
    .sort((a, b) => a.gap - b.gap);

  const used = new Set<ReportSession>();

  return pairs.flatMap(({ missed, visit }) => {
    if (used.has(missed) || used.has(visit)) return [];
    used.add(missed).add(visit);

    return { missedId: missed.id, visitId: visit.id, status: statusIn(visit) as Status };
  });
}
