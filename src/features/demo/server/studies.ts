import type { Actor } from '#core/actor';
import { addDays } from '#core/time';
import { assignAdvisor } from '#features/advising/server';
import { findClassByCode, membersOf } from '#features/classes/server';
import { recordLines } from '#features/fees/server';
import { addAssessment, publishScores, saveScores } from '#features/gradebook/server';
import { addResult } from '#features/grades/server';
import { requestDocument, saveType, takeStep } from '#features/paperwork/server';
import type { Person } from '#features/people/domain';
import { choose, clearStudents, saveOffering, savePeriod, submitSelection } from '#features/selection/server';
import { listTerms, saveTerm, todayAt } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import { actorOf, daysAgo } from './acting';
import { seededRandom } from './random';
import type { School } from './seed';

type Staff = Record<'advisor' | 'finance' | 'registrar', Person>;

const ADVISEES = 6;

const ASSESSMENTS = [
  { name: 'Cell quiz', type: 'quiz', days: -40, maximum: 20, weight: 15 },
  { name: 'Midterm', type: 'exam', days: -15, maximum: 100, weight: 30 },
  { name: 'Lab report', type: 'lab', days: -2, maximum: 10, weight: 15 },
  { name: 'Final exam', type: 'exam', days: 45, maximum: 100, weight: 40 },
] as const;

const EARLIER = [
  ['PHY1', 'Physics I', 6],
  ['ENG', 'Academic Writing', 4],
  ['STA', 'Statistics', 5],
] as const;

const OFFERED = [
  { code: 'PHY2', name: 'Physics II', credits: 6, seats: 25, weekday: 1, time: '15:00' },
  { code: 'GEN', name: 'Genetics', credits: 6, seats: 20, weekday: 2, time: '15:00' },
  { code: 'ART', name: 'Drawing', credits: 3, seats: 12, weekday: 2, time: '16:00' },
  { code: 'ECO', name: 'Economics', credits: 5, seats: 30, weekday: 4, time: '15:00' },
];

/** The latest is still a draft, and the last is to come. */
async function keepGradebook(context: Context, { operator, staff }: School): Promise<void> {
  const [teacher, random] = [actorOf(staff[1] as Person, operator), seededRandom(10)];
  const { id: classId = '' } = (await findClassByCode(context, operator, 'BIO-11A', 'manage')) ?? {};
  const members = (await membersOf(context, classId)).map(({ id }) => ({
    personId: id,
    ability: 0.6 + 0.3 * random(),
  }));

  for (const { days, ...details } of ASSESSMENTS) {
    const { id } = await addAssessment(context, teacher, classId, {
      ...details,
      day: addDays(todayAt(context, operator), days),
    });
    const changes = members.map(({ personId, ability }) => ({
      personId,
      assessmentId: id,
      version: 0,
      score: Math.round(2 * details.maximum * (ability + 0.1 * random())) / 2,
    }));

    if (days < 0) await saveScores(daysAgo(context, -days), teacher, classId, changes);
    if (days < -7) await publishScores(daysAgo(context, -days), teacher, id);
  }
}

async function chargeFees(context: Context, finance: Actor, personIds: string[]): Promise<void> {
  const today = todayAt(context, finance);
  const line = {
    reference: '',
    instalments: 1,
    approved: true,
    description: 'Bank transfer',
    kind: 'payment' as const,
    amount: 60_000,
  };

  await recordLines(daysAgo(context, 50), finance, {
    ...line,
    id: newId(),
    personIds,
    kind: 'charge',
    amount: 120_000,
    day: addDays(today, -45),
    description: 'Tuition',
    instalments: 4,
  });
  await recordLines(daysAgo(context, 16), finance, {
    ...line,
    id: newId(),
    personIds: personIds.slice(0, -2),
    day: addDays(today, -16),
  });
  await recordLines(context, finance, {
    ...line,
    id: newId(),
    personIds: personIds.slice(-1),
    day: today,
    approved: false,
  });
}

async function openSelection(
  context: Context,
  { operator, staff, lastDay }: School,
  finance: Actor,
  students: Person[],
): Promise<void> {
  const today = todayAt(context, operator);
  const { id: termId } = await saveTerm(context, operator, {
    name: 'Third term',
    firstDay: addDays(lastDay, 10),
    lastDay: addDays(lastDay, 90),
  });
  const offeringIds: string[] = [];

  await savePeriod(context, operator, termId, {
    firstDay: addDays(today, -3),
    lastDay: addDays(today, 14),
    maxCredits: 15,
    needsClearance: true,
  });

  for (const [place, { weekday, time, ...course }] of OFFERED.entries()) {
    const details = {
      ...course,
      section: '',
      isPassFail: course.code === 'ART',
      prerequisiteIds: [],
      teacherId: staff[1 + (place % 3)]?.id ?? null,
    };

    offeringIds.push(
      (
        await saveOffering(
          context,
          operator,
          { termId },
          { ...details, meetings: [{ weekday, time, minutes: 110, room: 'A-101' }] },
        )
      ).id,
    );
  }

  await clearStudents(
    context,
    finance,
    termId,
    students.slice(1, -2).map(({ id }) => id),
    true,
  );

  for (const student of students.slice(1, 3).map((one) => actorOf(one, operator))) {
    for (const offeringId of offeringIds.slice(0, 3)) await choose(context, student, student.id, offeringId, true);
    await submitSelection(context, student, student.id, termId);
  }
}

async function takeRequests(context: Context, registrar: Actor, [first, second]: [Actor, Actor]): Promise<void> {
  const type = { fee: 0, question: '', isOffered: true };
  const enrolment = await saveType(context, registrar, {
    ...type,
    name: 'Certificate of enrolment',
    generates: 'enrolment',
  });
  const transcript = await saveType(context, registrar, {
    ...type,
    name: 'Official transcript',
    generates: 'transcript',
    fee: 500,
  });
  const letter = await saveType(context, registrar, {
    ...type,
    name: 'Letter for a visa',
    generates: null,
    question: 'Your passport number',
  });
  const asked = { copies: 1, note: '', details: '', language: 'en' as const };

  await saveType(context, registrar, { ...type, name: 'Certificate of attendance', generates: 'attendance' });

  const { id } = await requestDocument(daysAgo(context, 3), first, {
    ...asked,
    typeId: enrolment.id,
    note: 'For the bus pass',
  });
  await takeStep(daysAgo(context, 2), registrar, id, { state: 'ready', comment: 'At the front desk', isPaid: false });
  await requestDocument(context, second, { ...asked, typeId: transcript.id, copies: 2 });
  await requestDocument(context, second, { ...asked, typeId: letter.id, details: 'L898902C3' });
}

export async function runStudies(context: Context, school: School, staff: Staff): Promise<void> {
  const { operator } = school;
  const [finance, registrar] = [actorOf(staff.finance, operator), actorOf(staff.registrar, operator)];
  const students = school.students.slice(0, ADVISEES);
  const [{ id: termId = '' } = {}] = await listTerms(context, operator);

  await assignAdvisor(
    context,
    registrar,
    students.map(({ id }) => id),
    staff.advisor.id,
  );

  for (const [place, { id }] of students.entries()) {
    for (const [column, [code, name, credits]] of EARLIER.entries()) {
      await addResult(daysAgo(context, 28), registrar, id, {
        termId,
        code,
        name,
        credits,
        grade: ['A-', 'B+', 'B', 'A', 'C+'][(place + column) % 5] ?? '',
      });
    }
  }

  await keepGradebook(context, school);
  await chargeFees(
    context,
    finance,
    students.map(({ id }) => id),
  );
  await openSelection(context, school, finance, students);
  await takeRequests(context, registrar, students.map((one) => actorOf(one, operator)) as [Actor, Actor]);
}
