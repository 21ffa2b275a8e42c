import { isAttending } from '#core/status';
import { addDays, addMinutes } from '#core/time';
import { findClassByCode, groupsOf } from '#features/classes/server';
import { askForExcuse, decideExcuse } from '#features/excuses/server';
import { setAccessCode } from '#features/joining/server';
import { decideRoll } from '#features/marks/domain';
import { recordEntries, saveRollRules } from '#features/marks/server';
import type { Person } from '#features/people/domain';
import { addGuardian } from '#features/people/server';
import { buildReport, lessonsOf } from '#features/reports/server';
import { closeRoll, enter, startRoll } from '#features/roll/domain';
import { managedSession, sessionsOf } from '#features/sessions/server';
import { todayAt } from '#features/sites/server';
import { openClass } from '#features/supervision/server';
import { addFollowUp, watchAttendance } from '#features/warnings/server';
import { type Context, newId } from '#platform/server/context';
import { actorOf, daysAgo } from './acting';
import type { School } from './seed';

export function addFamily(context: Context, { operator, students }: School): Promise<Person> {
  const { id, familyName } = students[0] as Person;

  return addGuardian(context, operator, id, {
    givenName: 'Rosa',
    familyName,
    externalId: null,
    username: 'rosa',
    email: 'rosa@home.example',
  });
}

/** One absence that was excused, and a request for next week that waits. */
async function askForExcuses(context: Context, school: School, guardian: Person): Promise<void> {
  const { operator, staff, students } = school;
  const [asker, supervisor] = [actorOf(guardian, operator), actorOf(staff.at(-1) as Person, operator)];
  const { id: childId } = students[0] as Person;
  const today = todayAt(context, operator);

  const lessons = await lessonsOf(context, operator, childId, {
    firstDay: school.firstDay,
    lastDay: addDays(today, -3),
  });
  const day = lessons.findLast(({ status }) => status === 'absent')?.day ?? school.firstDay;
  const past = await askForExcuse(daysAgo(context, 2), asker, childId, {
    fileIds: [],
    firstDay: day,
    lastDay: day,
    sessionIds: [],
    reason: 'She had a fever.',
  });
  await decideExcuse(daysAgo(context, 1), supervisor, past, { decision: 'excused', answer: '' });

  await askForExcuse(context, asker, childId, {
    fileIds: [],
    firstDay: addDays(today, 7),
    lastDay: addDays(today, 8),
    sessionIds: [],
    reason: 'She plays in the regional final.',
  });
}

/** A few days ago the historian took the mathematicians' first hour. */
async function coverAnHour(now: Context, { operator, staff, students }: School): Promise<void> {
  const context = daysAgo(now, 3);
  const teacher = actorOf(staff[3] as Person, operator);
  const classId = (await findClassByCode(context, operator, 'MAT-11A', 'manage'))?.id ?? '';
  const session = await managedSession(context, teacher, await openClass(context, teacher, { classId, period: 1 }));

  const personIds = students.slice(0, 24).map(({ id }) => id);
  const desk = { session, roll: decideRoll([]), at: addMinutes(session.startsAt, 2), newId };
  const started = startRoll(personIds, 'present')(desk);

  await recordEntries({ ...context, now: () => desk.at }, teacher, [
    ...started,
    ...closeRoll(personIds, 'absent')({ ...desk, roll: decideRoll(started) }),
  ]);
}

/** The lab groups are open to students, and someone who missed a lab went to the other group's. */
async function runLabs(context: Context, { operator, staff }: School): Promise<void> {
  const row = await findClassByCode(context, operator, 'CHE-12', 'manage');
  if (!row) return;

  for (const { id } of await groupsOf(context, row.id))
    await setAccessCode(context, operator, row.id, { groupId: id, open: true });

  const { sessions, people } = await buildReport(context, operator, row, { type: 'lab' });
  const visitor = people.find(({ statuses }) => statuses.includes('absent') && statuses.some(isAttending));
  const missed = sessions[visitor?.statuses.indexOf('absent') ?? -1];
  const session = (await sessionsOf(context, operator, row.id, missed?.startsAt)).find(
    ({ groupId, held }) => held && groupId && groupId !== missed?.groupId,
  );
  if (!visitor || !session) return;

  const at = addMinutes(session.startsAt, 3);
  await recordEntries(
    { ...context, now: () => at },
    actorOf(staff[1] as Person, operator),
    enter(visitor.id)({ session, roll: decideRoll([]), at, newId }),
  );
}

/** What the supervisor and the guardian find waiting. */
export async function runSchoolDay(context: Context, school: School, guardian: Person): Promise<void> {
  const { operator, staff, students } = school;

  await coverAnHour(context, school);
  await runLabs(context, school);
  await askForExcuses(context, school, guardian);
  await saveRollRules(context, operator, { editMinutes: 30 * 24 * 60, acceptsDelayed: true, offersLate: true });
  await watchAttendance(context, operator);
  await addFollowUp(
    context,
    actorOf(staff.at(-1) as Person, operator),
    students[0]?.id ?? '',
    'Rang home. The early bus is unreliable, so she will take the one before.',
  );
}
