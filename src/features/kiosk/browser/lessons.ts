import { v7 as newId } from 'uuid';
import type { ClockTime } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { isInClassOn } from '#features/classes/domain';
import { decideRoll } from '#features/marks/domain';
import { comingWindow } from '#features/methods/domain';
import { act, idsOnRoll, type Lesson } from '#features/roll/browser';
import { closeRoll } from '#features/roll/domain';
import { type Session, sessionProblem } from '#features/sessions/domain';
import { type Opening, periodOf, type SchoolDay, supervisionProblem } from '#features/supervision/domain';
import { deviceNow, entriesOf, localStore } from '#features/sync/browser';
import { startTaps } from '#features/taps/browser';
import { leads, type StaffMember } from '../domain';
import { patiently } from './patiently';
import { fetchMarks } from './site-data';
import { signedIn, signOut } from './staff';
import { startedKiosk } from './start';
import { changeState, currentState } from './state';

/** The class is waiting. */
const LONGEST_WAIT_MS = 2000;

/** Hands the tablet to the pupils, unless the roll was begun in another way: starting over is for the teacher to say. */
export async function openSession(staff: StaffMember, session: Session): Promise<void> {
  const { connection, link } = startedKiosk();
  const carried = await localStore().classes.get(session.classId);
  if (!carried) throw sessionProblem('session-not-found');
  if (!leads(staff, carried) && carried.members.some((one) => one.id === staff.id && isInClassOn(one, session.day)))
    throw supervisionProblem('own-class-as-student');

  // With a network that then fails, someone's roll may well be on the server.
  const isInDoubt =
    link.status.get().state !== 'offline' && !(await patiently(fetchMarks(connection, session.id), LONGEST_WAIT_MS));
  const roll = decideRoll(await entriesOf(localStore(), session.id));
  const isNew = !isInDoubt && roll.state === 'none' && !roll.held;

  // Signed out meanwhile, the roll would be recorded under nobody.
  if (signedIn.get() !== staff) return;
  if (isNew) await startTaps({ session, carried, roll });
  else if (!(await localStore().sessions.get(session.id))) await localStore().sessions.put(session);
  await changeState({ running: { sessionId: session.id, staffId: staff.id, openedAt: deviceNow() } });

  if (isNew || comingWindow(roll.checkIns[0], deviceNow())) signOut();
}

/** An hour outside the timetable gets a session of its own, which the server learns of with its marks. */
export async function sessionFor(day: SchoolDay, opening: Opening): Promise<Session> {
  const { classId, period, sessionId } = opening;
  const { zone } = currentState().status.site;
  const { link } = startedKiosk();

  // Someone may have opened that hour on a phone.
  if (!sessionId && link.status.get().state === 'online') await patiently(link.sync());
  const held = await localStore().sessions.where({ classId }).toArray();
  const known = held.find((one) => (sessionId ? one.id === sessionId : one.day === day.day && one.period === period));
  if (known) return known;

  const { starts, ends } = periodOf(day, opening);
  const at = (time: ClockTime): string => instantAt(day.day, time, zone);

  return {
    ...{ id: newId(), classId, period, zone, day: day.day, startsAt: at(starts), endsAt: at(ends) },
    ...{ groupId: null, seriesId: null, room: '', topic: '', type: null, cancelled: false, free: false },
  };
}

export function leaveLesson(): Promise<void> {
  return changeState({ running: undefined });
}

export async function endLesson(lesson: Lesson): Promise<void> {
  if (lesson.roll.state === 'open') await act(lesson.session, closeRoll(idsOnRoll(lesson), 'absent'));
  await leaveLesson();
  signOut();
}
