import type { Actor, Role } from '#core/actor';
import { worksHere } from '#core/actor';
import { accountFor, withdrawPassword } from '#features/accounts/server';
import {
  changeClass,
  createClass,
  enrol,
  findClassByCode,
  freeClassCode,
  membersOf,
  teacherIdsOf,
} from '#features/classes/server';
import type { Person } from '#features/people/domain';
import { createPerson, grantRoles, peopleByEmail, personAtSite } from '#features/people/server';
import type { Context } from '#platform/server/context';
import { insertMissing } from '#platform/server/database';
import type { Launch, PlatformUser } from '../domain';
import { ltiProblem } from '../domain';
import { noteLearners } from './courses';
import type { StoredPlatform } from './platforms';

const VOUCHED_FOR: readonly Role[] = ['teacher', 'student', 'guardian'];

async function personAlike(
  context: Context,
  operator: Actor,
  platform: StoredPlatform,
  { details: { externalId, email } }: PlatformUser,
): Promise<Person | undefined> {
  const sameId = await context.db
    .selectFrom('people')
    .select('id')
    .where('siteId', '=', operator.site.id)
    .where('externalId', '=', externalId ?? '')
    .executeTakeFirst();
  if (sameId) return personAtSite(context, operator, sameId.id);

  const [person, another] = email && platform.trustsAddresses ? await peopleByEmail(context, operator, email) : [];

  // Under another id it is someone else, such as a brother with the same parent's address.
  return another || (externalId && person?.externalId) ? undefined : person;
}

/** Inside a transaction: the person whom the platform's user stands for, added now if they are new. */
export async function recognise(
  context: Context,
  operator: Actor,
  platform: StoredPlatform,
  user: PlatformUser,
): Promise<Person> {
  const users = context.db.selectFrom('ltiUsers').select('personId').where('platformId', '=', platform.id);
  const linked = await users.where('subject', '=', user.subject).executeTakeFirst();
  if (linked) return personAtSite(context, operator, linked.personId);

  // Someone who stands for another user isn't taken over, and neither is a teacher by a student.
  const alike = await personAlike(context, operator, platform, user);
  const isTaken =
    alike &&
    ((await users.where('personId', '=', alike.id).executeTakeFirst()) ||
      (user.role !== 'teacher' && worksHere(alike) && !alike.roles.includes('student')));
  const externalId = alike?.externalId === user.details.externalId ? null : user.details.externalId;
  const person =
    alike && !isTaken
      ? alike
      : await createPerson(context, operator, { ...user.details, externalId }, [user.role ?? 'student']);

  // Any teacher can add a student under this id and use the invitation. That must not carry them into staff.
  if (user.role === 'teacher' && !worksHere(person)) await withdrawPassword(context, person.id);
  await context.db
    .insertInto('ltiUsers')
    .values({ platformId: platform.id, subject: user.subject, personId: person.id })
    .execute();

  return person;
}

export async function addTeacher(context: Context, classId: string, personId: string): Promise<void> {
  await grantRoles(context, [personId], ['teacher']);
  await insertMissing(context.db, 'classTeachers', [{ classId, personId }]);
}

/** A teacher's class of the same code is the course, unless it stands for another. Otherwise the course gets a new one. */
async function classFor(
  context: Context,
  teacher: Actor,
  { code, name }: NonNullable<Launch['course']>,
): Promise<string> {
  const own = await findClassByCode(context, teacher, code, 'manage');
  const isLinked =
    own &&
    (await context.db.selectFrom('ltiCourses').select('classId').where('classId', '=', own.id).executeTakeFirst());

  return own && !isLinked
    ? own.id
    : (await createClass(context, teacher, { name, code: await freeClassCode(context, teacher, code) })).id;
}

async function linkCourse(
  context: Context,
  operator: Actor,
  platform: StoredPlatform,
  { course, deploymentId, services, user }: Launch,
  person: Person,
): Promise<string> {
  if (!course || !user.role) throw ltiProblem('lti-no-course');

  const { db } = context;
  const key = { platformId: platform.id, deploymentId, courseId: course.id };
  const link = await db
    .selectFrom('ltiCourses')
    .innerJoin('classes', 'classes.id', 'classId')
    .selectAll('ltiCourses')
    .select('archivedAt')
    .where((row) => row.and({ platformId: platform.id, deploymentId, 'ltiCourses.courseId': course.id }))
    .executeTakeFirst();
  if (user.role === 'student') {
    const isOpen = link && (!link.archivedAt || (await membersOf(context, link.classId, [person.id])).length > 0);
    if (!isOpen) throw ltiProblem('lti-class-not-ready');

    await noteLearners(context, link.classId, [person.id]);
    return link.classId;
  }

  // A course that is used again for another year leaves its archived class behind.
  const current = link?.archivedAt ? undefined : link;
  if (link && !current) await db.deleteFrom('ltiCourses').where('classId', '=', link.classId).execute();
  if (!current) await grantRoles(context, [person.id], ['teacher']);

  const classId =
    current?.classId ??
    (await classFor(context, { kind: 'person', id: person.id, roles: ['teacher'], site: operator.site }, course));
  const row = {
    ...key,
    ...services,
    classId,
    name: course.name,
    columnUrl: services.columnUrl ?? current?.columnUrl ?? null,
  };
  if (row.columnUrl !== current?.columnUrl)
    await db.updateTable('ltiMembers').set({ percent: null }).where('classId', '=', classId).execute();
  await db
    .insertInto('ltiCourses')
    .values({ ...row, isNightly: 0 })
    .onConflict((conflict) => conflict.column('classId').doUpdateSet(row))
    .execute();

  return classId;
}

/** Inside a transaction: puts the launch's user into its class. `signedInIds` are who the browser is already. */
export async function admit(
  context: Context,
  operator: Actor,
  platform: StoredPlatform,
  launch: Launch,
  signedInIds: readonly string[],
): Promise<{ classId: string; personId: string; accountId: string }> {
  const person = await recognise(context, operator, platform, launch.user);
  const { id: personId, email, roles } = person;

  // Whoever runs the platform can act as any of its users.
  if (!signedInIds.includes(personId) && roles.some((role) => !VOUCHED_FOR.includes(role)))
    throw ltiProblem('lti-sign-in-first');

  const classId = await linkCourse(context, operator, platform, launch, person);
  const [member] = await membersOf(context, classId, [personId]);
  const teaches = (await teacherIdsOf(context, classId)).includes(personId);

  if (launch.user.role === 'teacher' && !teaches)
    await changeClass(context, operator, classId, (context) => addTeacher(context, classId, personId));
  if (launch.user.role === 'student' && !member) await enrol(context, operator, classId, { personIds: [personId] });

  return {
    classId,
    personId,
    accountId: await accountFor(context, personId, email?.toLowerCase() ?? `lti ${personId}`),
  };
}
