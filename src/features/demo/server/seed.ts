import type { Actor, Role } from '#core/actor';
import { unique } from '#core/collections';
import { fold } from '#core/text';
import { addDays, addMinutes, type Day, MINUTE, mondayOf, toInstant } from '#core/time';
import { createToken, hashPassword, saveAccount } from '#features/accounts/server';
import {
  createClass,
  createCourse,
  createGroup,
  enrol,
  membersOf,
  moveToGroup,
  taughtPeople,
} from '#features/classes/server';
import type { Person } from '#features/people/domain';
import { createPerson, setPhoto } from '#features/people/server';
import type { SessionType } from '#features/sessions/domain';
import {
  addSessions,
  editSessions,
  insertSessions,
  makeDaysFree,
  newSessionRow,
  sessionsOf,
  timesFromInstants,
} from '#features/sessions/server';
import { commandLineActor, saveTerm, todayAt, updateSite } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { holdPastBeacon } from './beacon';
import { layOutCampus } from './campus';
import { handOutCards } from './cards';
import { holdPastCheckIn } from './check-ins';
import { runCommunity } from './community';
import { connectSchool } from './connections';
import { runEvents } from './events';
import { type Habits, takePastRoll } from './history';
import { runOffice } from './office';
import { drawPortrait } from './portrait';
import { seededRandom } from './random';
import { CLASSES, type DemoClass, nameOfStudent, SCHOOL_NAME, STAFF, STUDENT_COUNT } from './school';
import { addFamily, runSchoolDay } from './school-day';
import { runStudies } from './studies';
import { buildStructure, putOnTimetable, type Structure } from './timetable';

export const DEMO_PASSWORD = 'riverside';
const WEEKS_BEHIND = 9;
const WEEKS_AHEAD = 8;
const LESSON_MINUTES = 50;

type DemoAccounts = Record<Role, { name: string; accountId: string }>;

export interface Demo {
  accounts: DemoAccounts;
  /** The id of a programme's pass. */
  pass: string;
}

export interface School {
  operator: Actor;
  staff: Person[];
  students: Person[];
  courseIds: Map<string, string>;
  firstDay: Day;
  lastDay: Day;
  habits: Habits;
}

function addPerson(
  context: Context,
  actor: Actor,
  names: [string, string],
  externalId: string,
  role: Role,
): Promise<Person> {
  const username = fold(names.join('.')).replace(/[^a-z.]/g, '');
  const details = {
    givenName: names[0],
    familyName: names[1],
    externalId,
    username,
    email: `${username}@riverside.example`,
  };

  return createPerson(context, actor, details, [role]);
}

async function foundSchool(context: Context): Promise<School> {
  const founder = await commandLineActor(context);
  const operator = {
    ...founder,
    site: await updateSite(context, founder, { name: SCHOOL_NAME, zone: founder.site.zone }),
  };

  const monday = mondayOf(todayAt(context, operator));
  const [firstDay, lastDay] = [addDays(monday, -7 * WEEKS_BEHIND), addDays(monday, 7 * WEEKS_AHEAD + 4)];
  await saveTerm(context, operator, { name: 'First term', firstDay, lastDay: addDays(monday, -29) });
  await saveTerm(context, operator, { name: 'Second term', firstDay: addDays(monday, -28), lastDay });

  for (const [name, first, last] of [["Founders' Day", -31, -31] as const, ['Reading week', 21, 25] as const]) {
    await makeDaysFree(context, operator, {
      classId: null,
      name,
      firstDay: addDays(monday, first),
      lastDay: addDays(monday, last),
    });
  }

  const staff: Person[] = [];
  for (const [index, { givenName, familyName, role }] of STAFF.entries()) {
    staff.push(await addPerson(context, operator, [givenName, familyName], `T${101 + index}`, role));
  }

  const students: Person[] = [];
  for (let index = 0; index < STUDENT_COUNT; index++) {
    students.push(await addPerson(context, operator, nameOfStudent(index), `00${24_100 + index * 3}`, 'student'));
  }

  const courseIds = new Map<string, string>();
  for (const { course } of CLASSES) {
    if (!courseIds.has(course.code)) courseIds.set(course.code, (await createCourse(context, operator, course)).id);
  }

  // Most students rarely miss; a few often do.
  const random = seededRandom(20_260_302);
  const risks = new Map(students.map(({ id }, index) => [id, index === 0 ? 0.2 : 0.03 + 0.5 * random() ** 5]));

  return { operator, staff, students, courseIds, firstDay, lastDay, habits: { random, risks } };
}

async function enrolStudents(
  context: Context,
  school: School,
  classId: string,
  plan: DemoClass,
): Promise<Map<string, string>> {
  const { operator } = school;
  const personIds = school.students.slice(...plan.students).map((student) => student.id);

  await enrol(context, operator, classId, { personIds: personIds.slice(0, -1) });
  await enrol(context, operator, classId, { personIds: personIds.slice(-1), since: addDays(school.firstDay, 28) });

  const groupIds = new Map<string, string>();
  const names = unique(plan.lessons.flatMap((lesson) => lesson.group ?? []));
  for (const [place, name] of names.entries()) {
    const { id: groupId } = await createGroup(context, operator, classId, name);
    const chosen = personIds.filter((_, index) => index % names.length === place);

    await moveToGroup(context, operator, classId, { personIds: chosen, groupId });
    groupIds.set(name, groupId);
  }

  return groupIds;
}

/** Cancels what was planned for about now, so that nobody in the lesson that is on is expected in two places. */
async function makeRoomNow(context: Context, { operator }: School, classId: string): Promise<void> {
  const now = context.now();

  for (const { id, startsAt } of await sessionsOf(context, operator, classId, addMinutes(now, -90))) {
    if (startsAt < addMinutes(now, 120)) await editSessions(context, operator, id, { cancelled: true });
  }
}

/** A double lesson that began a few minutes ago, whatever the day and hour. */
async function planLessonNow(context: Context, { operator }: School, classId: string, plan: DemoClass): Promise<void> {
  const now = context.now();
  const startsAt = toInstant((Math.floor(Date.parse(now) / (5 * MINUTE)) - 1) * 5 * MINUTE);

  // By instant, since a wall-clock time names the wrong hour on the night when clocks go back.
  const rows = [startsAt, addMinutes(startsAt, LESSON_MINUTES + 10)].map((start) => {
    const times = timesFromInstants(start, addMinutes(start, LESSON_MINUTES), operator.site.zone);

    return newSessionRow({ classId, room: plan.room, topic: 'Revision', ...times });
  });
  await insertSessions(context, rows);
}

async function runClass(context: Context, school: School, structure: Structure, plan: DemoClass): Promise<void> {
  const { operator, firstDay, lastDay } = school;
  const teacherIds = plan.teachers.flatMap((place) => school.staff[place]?.id ?? []);
  const courseId = school.courseIds.get(plan.course.code);

  const { id } = await createClass(context, operator, {
    code: plan.code,
    name: plan.name,
    courseId,
    teacherIds,
    ...plan.settings,
  });
  const groupIds = await enrolStudents(context, school, id, plan);

  if (plan.homeGroup) await putOnTimetable(context, operator, structure, id, plan);

  for (const { weekdays, time, group = '' } of plan.homeGroup ? [] : plan.lessons) {
    const type: SessionType = group ? 'lab' : 'lecture';
    const lesson = {
      day: firstDay,
      time,
      minutes: LESSON_MINUTES,
      room: plan.room,
      type,
      groupId: groupIds.get(group),
    };
    await addSessions(context, operator, { id }, { ...lesson, repeat: { weekdays, until: lastDay } });
  }
  await makeRoomNow(context, school, id);
  if (plan === CLASSES[0]) await planLessonNow(context, school, id, plan);

  const teacher: Actor = { kind: 'person', id: teacherIds[0] ?? '', roles: ['teacher'], site: operator.site };
  const members = await membersOf(context, id);
  const sessions = (await sessionsOf(context, operator, id)).filter((session) => !session.free && !session.cancelled);

  const checkedIn = plan.checksIn && sessions.findLast(({ endsAt, groupId }) => endsAt < context.now() && !groupId);

  for (const [index, session] of sessions.entries()) {
    const topic = plan.topics[Math.floor((index / sessions.length) * plan.topics.length)];

    if (!session.topic) await editSessions(context, operator, session.id, { topic });
    if (session === checkedIn)
      await (plan.checksIn === 'beacon' ? holdPastBeacon : holdPastCheckIn)(context, teacher, session, members);
    else if (session.endsAt < context.now()) await takePastRoll(context, teacher, session, members, school.habits);
  }
}

/** Fills an empty installation with a school whose timetable is built around the present moment. */
export async function seedDemo(context: Context): Promise<Demo> {
  const passwordHash = await hashPassword(DEMO_PASSWORD);

  return transaction(context, async (context) => {
    const school = await foundSchool(context);
    const structure = await buildStructure(context, school);
    for (const plan of CLASSES) await runClass(context, school, structure, plan);
    for (const { id } of [...school.staff, ...school.students]) {
      await setPhoto(context, school.operator, id, drawPortrait(school.habits.random), taughtPeople);
    }
    await createToken(context, school.operator, { name: 'Library entrance', scopes: ['marks'], days: 365 });

    const open = async (person: Person | undefined): Promise<DemoAccounts[Role]> => {
      const { id, name, username } = person as Person;

      return { name, accountId: await saveAccount(context, id, { username: username ?? id, passwordHash }) };
    };

    const guardian = await addFamily(context, school);
    const organiser = await addPerson(context, school.operator, ['Elvira', 'Roldán'], 'E201', 'organiser');
    const operator = await addPerson(context, school.operator, ['Iker', 'Lindqvist'], 'E202', 'operator');
    const office = {
      advisor: await addPerson(context, school.operator, ['Agnes', 'Whitfield'], 'O301', 'advisor'),
      finance: await addPerson(context, school.operator, ['Fabio', 'Conti'], 'O302', 'finance'),
      registrar: await addPerson(context, school.operator, ['Renate', 'Vogel'], 'O303', 'registrar'),
    };
    const accounts = {
      advisor: await open(office.advisor),
      finance: await open(office.finance),
      registrar: await open(office.registrar),
      organiser: await open(organiser),
      operator: await open(operator),
      reviewer: await open(await addPerson(context, school.operator, ['Ruth', 'Adeyemi'], 'E203', 'reviewer')),
      supervisor: await open(school.staff.at(-1)),
      guardian: await open(guardian),
      administrator: await open(school.staff[0]),
      teacher: await open(school.staff[1]),
      student: await open(school.students[0]),
    };

    await runOffice(context, school, passwordHash);
    await runSchoolDay(context, school, guardian);
    await handOutCards(context, school);
    await runStudies(context, school, office);
    await runCommunity(context, school, open);
    await layOutCampus(context, school);
    await connectSchool(context, school);

    return { accounts, pass: await runEvents(context, school.operator, { organiser, operator }) };
  });
}
