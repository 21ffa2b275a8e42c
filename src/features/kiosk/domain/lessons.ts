import { isSupervisor } from '#core/actor';
import { compareText } from '#core/collections';
import { fold } from '#core/text';
import { addMinutes, type Instant } from '#core/time';
import type { Roll } from '#features/marks/domain';
import type { Session } from '#features/sessions/domain';
import type { CarriedClass } from '#features/sync/domain';
import type { StaffMember } from './contracts';

/** People leave after the bell. */
const EXIT_MINUTES = 15;

const SUGGESTED_MINUTES_AHEAD = 15;

export function isInRoom(session: Pick<Session, 'room'>, room: string): boolean {
  return fold(session.room) === fold(room);
}

export function leads(staff: Pick<StaffMember, 'id' | 'roles'>, { teachers }: Pick<CarriedClass, 'teachers'>): boolean {
  return isSupervisor(staff) || teachers.some(({ id }) => id === staff.id);
}

/** When the kiosk goes back to waiting for a teacher, if nobody ends the class. */
export function lessonEnds(session: Session, { recordsTimes }: CarriedClass, roll: Roll, openedAt: Instant): Instant {
  const ends = [addMinutes(session.endsAt, recordsTimes ? EXIT_MINUTES : 0), addMinutes(openedAt, EXIT_MINUTES)];

  return [...ends, ...roll.checkIns.map(({ until }) => until)].sort().at(-1) as Instant;
}

/** What is on or about to be, in this room before others. Nothing where that leaves a choice. */
export function suggestSession<Some extends Session>(
  sessions: readonly Some[],
  room: string,
  now: Instant,
): Some | undefined {
  const soon = addMinutes(now, SUGGESTED_MINUTES_AHEAD);
  const due = sessions.filter(({ startsAt, endsAt }) => startsAt <= soon && now < endsAt);
  const here = due.filter((session) => room && isInRoom(session, room));
  // Whoever opens a class in the last minutes of one means the next.
  const [first, second] = (here.length > 0 ? here : due).sort((a, b) => compareText(b.startsAt, a.startsAt));

  return first?.startsAt === second?.startsAt ? undefined : first;
}
