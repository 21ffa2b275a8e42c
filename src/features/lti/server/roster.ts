import type { Actor } from '#core/actor';
import { byId } from '#core/collections';
import { isStaying } from '#features/classes/domain';
import { endEnrolments, enrol, membersOf } from '#features/classes/server';
import { connectionProblem, needsConfirming } from '#features/connections/domain';
import type { Person } from '#features/people/domain';
import { commandLineActor, todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { rehearse, transaction } from '#platform/server/context';
import type { PlatformUser, RosterSync } from '../domain';
import { ltiProblem, rosterPage } from '../domain';
import type { LinkedCourse } from './courses';
import { learnersOf, noteLearners } from './courses';
import { addTeacher, recognise } from './recognise';
import { authorisation, readPages, SCOPES } from './services';

const MEDIA_TYPE = 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json';

async function applyUsers(
  context: Context,
  operator: Actor,
  course: LinkedCourse,
  users: readonly PlatformUser[],
  isUnattended: boolean,
): Promise<RosterSync> {
  const { classId, platform } = course;
  const students: Person[] = [];

  for (const user of users.filter(({ role }) => role)) {
    const person = await recognise(context, operator, platform, user);
    if (!person.archived && user.role === 'teacher') await addTeacher(context, classId, person.id);
    else if (!person.archived) students.push(person);
  }

  // Someone whom the course never had was added here, and stays.
  const today = todayAt(context, operator);
  const members = byId((await membersOf(context, classId)).filter((member) => isStaying(member, today)));
  const [known, listed] = [await learnersOf(context, course), byId(students)];
  const joining = [...listed.values()].filter(({ id }) => !members.has(id));
  const leaving = [...members.values()].filter(({ id }) => known.has(id) && !listed.has(id));
  if (isUnattended && needsConfirming(leaving.length, members.size))
    throw connectionProblem('too-many-removals', { count: leaving.length, total: members.size });

  await noteLearners(context, classId, [...listed.keys()]);
  await enrol(context, operator, classId, { personIds: joining.map(({ id }) => id) });
  await endEnrolments(
    context,
    operator,
    classId,
    leaving.map(({ id }) => id),
  );

  return {
    joining: joining.map(({ name }) => name),
    leaving: leaving.map(({ name }) => name),
    counts: { enrolled: joining.length, ended: leaving.length },
  };
}

/** By Names and Role Provisioning Services. */
export async function takeRoster(
  context: Context,
  course: LinkedCourse,
  { dryRun, isUnattended = false }: { dryRun?: boolean; isUnattended?: boolean },
): Promise<RosterSync> {
  const { platform, rosterUrl } = course;
  if (!rosterUrl) throw ltiProblem('lti-service-missing', { service: 'NRPS' });

  const users = await readPages(
    'NRPS',
    rosterUrl,
    { ...(await authorisation(context, platform, [SCOPES.roster])), accept: MEDIA_TYPE },
    rosterPage,
  );
  if (users.length === 0) throw ltiProblem('lti-roster-empty');

  const operator = await commandLineActor(context, platform.siteId);

  return (dryRun ? rehearse : transaction)(context, (context) =>
    applyUsers(context, operator, course, users, isUnattended),
  );
}
