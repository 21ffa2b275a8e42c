import { followExcuses } from '#features/excuses/server';
import { commandLineActor } from '#features/sites/server';
import { watchAttendance } from '#features/warnings/server';

const PERIODS = [
  { number: -1, starts: '07:00', ends: '07:50' },
  { number: 1, starts: '09:00', ends: '09:50' },
  { number: 2, starts: '10:00', ends: '10:50' },
];

/** A home group, in the year, plan and shift that the first call makes. The classes' students become its members. */
export async function addHomeGroup({ admin }, name, classes = []) {
  const { years, plans, shifts } = await admin.call('GET /timetable/structure');
  const year =
    years[0] ??
    (await admin.call('POST /school-years', { body: { name: '2026', firstDay: '2026-01-12', lastDay: '2026-06-30' } }));
  const plan = plans[0] ?? (await admin.call('POST /study-plans', { body: { name: 'Secondary' } }));
  const shift = shifts[0] ?? (await admin.call('POST /shifts', { body: { name: 'Morning', periods: PERIODS } }));
  const group = await admin.on('POST /school-years/:id/home-groups', year, {
    name,
    level: '1',
    planId: plan.id,
    shiftId: shift.id,
  });

  for (const one of classes) {
    if (one.students.length > 0)
      await admin.on('POST /home-groups/:id/members', group, { classId: one.id, since: year.firstDay });
    await admin.on('PUT /timetable/classes/:id', one, { homeGroupId: group.id });
  }

  return { year, plan, shift, group };
}

export async function addGuardian(school, child) {
  return school.signIn(
    await school.admin.on('POST /people/:id/guardians', child, { givenName: 'Guardian', familyName: child.familyName }),
  );
}

export async function addSupervisor(school) {
  return school.signIn(await school.addPerson('Sue Pervisor', ['supervisor']));
}

/** Lets minutes pass, and runs what the server runs each minute. */
export async function wait({ context, clock }, minutes) {
  clock.now = new Date(Date.parse(clock.now) + minutes * 60_000).toISOString();
  const operator = await commandLineActor(context);

  await followExcuses(context, operator);
  await watchAttendance(context, operator);
}

/** Gives the student these statuses in sessions on as many days, the last of them yesterday. */
export async function addHistory(school, ofClass, student, statuses) {
  const sessions = [];

  for (const [index, status] of statuses.entries()) {
    const day = new Date(Date.parse(school.clock.now) - (statuses.length - index) * 86_400_000)
      .toISOString()
      .slice(0, 10);

    sessions.push(await school.addSession(ofClass.id, { day }));
    await school.mark(sessions.at(-1), student, status);
  }

  return sessions;
}

export async function inboxOf(person, title) {
  return (await person.call('GET /me/notifications')).notifications.filter((one) => title.test(one.title));
}
