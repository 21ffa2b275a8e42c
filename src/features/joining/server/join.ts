import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { bareNumber } from '#core/text';
import { isStaying } from '#features/classes/domain';
import { enrol, findClassByCode, groupsOf, membersOf, moveToGroup, teachersOf } from '#features/classes/server';
import { todayAt } from '#features/sites/server';
import { type AttemptLimit, spendAttempt } from '#platform/server/attempts';
import { type Context, transaction } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import { type Joining, joiningProblem, type OpenClass } from '../domain';
import { listAccessCodes } from './access-codes';

/** A success doesn't wipe the count, or one known code would buy guesses at the others. */
const GUESSES: AttemptLimit = { name: 'access-code', attempts: 20, minutes: 15 };

/** An access code is its teacher's leave to change that one enrolment. */
export function withTeachersLeave(actor: Actor): Actor {
  return { ...actor, roles: SUPERVISORS };
}

export async function findOpenClass(context: Context, actor: Actor, code: string): Promise<OpenClass> {
  requireRole(actor, ['student']);
  const row = await findClassByCode(context, withTeachersLeave(actor), code, 'manage');
  if (!row || row.archivedAt) throw joiningProblem('open-class-not-found');

  const { id, name } = row;
  const codes = await listAccessCodes(context, withTeachersLeave(actor), id);
  const groups = [{ id: null, name, archived: false }, ...(await groupsOf(context, id))].filter(
    (group) => !group.archived && codes.some(({ groupId }) => groupId === group.id),
  );
  if (groups.length === 0) throw joiningProblem('open-class-not-found');

  return {
    id,
    name,
    groups,
    teachers: ((await teachersOf(context, [id])).get(id) ?? []).map((teacher) => teacher.name),
  };
}

/** The group that the student is in and hasn't left. Undefined if they are not in the class, and null if in no group. */
export async function ownGroup(
  context: Context,
  actor: Actor,
  classId: string,
): Promise<{ id: string; name: string } | null | undefined> {
  const today = todayAt(context, actor);
  const [member] = await membersOf(context, classId, [actor.id]);
  if (!member || !isStaying(member, today)) return undefined;

  const stay = member.enrolments.find(({ groupId, lastDay }) => groupId && (lastDay === null || lastDay > today));

  return (await groupsOf(context, classId)).find(({ id, archived }) => id === stay?.groupId && !archived) ?? null;
}

export async function ownEnrolmentId(context: Context, actor: Actor, classId: string): Promise<string> {
  const [member] = await membersOf(context, classId, [actor.id]);

  return member?.enrolments.findLast(({ groupId }) => groupId === null)?.id ?? '';
}

/** Returns the id of the class. */
export async function joinClass(
  context: Context,
  actor: Actor,
  { code, groupId, accessCode }: Joining,
): Promise<string> {
  const { id: classId, groups } = await findOpenClass(context, actor, code);
  if (!(await spendAttempt(context, GUESSES, actor.id)))
    throw joiningProblem('too-many-access-codes', { minutes: GUESSES.minutes });

  return transaction(context, async (context) => {
    const teacher = withTeachersLeave(actor);
    const expected = (await listAccessCodes(context, teacher, classId)).find((one) => one.groupId === groupId);
    if (!groups.some(({ id }) => id === groupId) || expected?.accessCode !== bareNumber(accessCode).toUpperCase())
      throw joiningProblem('access-code-wrong');

    const current = await ownGroup(context, actor, classId);
    if (current && current.id !== groupId) throw joiningProblem('already-in-group', { name: current.name });

    const personIds = [actor.id];
    if (current === undefined) {
      await enrol(context, teacher, classId, { personIds });
      const enrolmentId = await ownEnrolmentId(context, actor, classId);
      await upsert(context.db, 'joiners', ['classId', 'personId'], { classId, personId: actor.id, enrolmentId });
    }
    await moveToGroup(context, teacher, classId, { personIds, groupId });

    return classId;
  });
}
