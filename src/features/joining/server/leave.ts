import type { Actor } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { endEnrolments, requireClass } from '#features/classes/server';
import { type Context, transaction } from '#platform/server/context';
import type { Membership } from '../domain';
import { ownEnrolmentId, ownGroup, withTeachersLeave } from './join';

export async function readMembership(context: Context, actor: Actor, classId: string): Promise<Membership> {
  const { archivedAt } = await requireClass(context, actor, classId, 'view');
  const group = await ownGroup(context, actor, classId);
  const enrolmentId = await ownEnrolmentId(context, actor, classId);
  const joined = await context.db
    .selectFrom('joiners')
    .select('classId')
    .where((row) => row.and({ classId, personId: actor.id, enrolmentId }))
    .executeTakeFirst();

  return { groupName: group?.name ?? null, canLeave: group !== undefined && joined !== undefined && !archivedAt };
}

/** A pupil whom the school enrolled can't take themselves off a roll. */
export function leaveClass(context: Context, actor: Actor, classId: string): Promise<void> {
  return transaction(context, async (context) => {
    if (!(await readMembership(context, actor, classId)).canLeave) throw generalProblem('forbidden');

    await endEnrolments(context, withTeachersLeave(actor), classId, [actor.id]);
    await context.db
      .deleteFrom('joiners')
      .where((row) => row.and({ classId, personId: actor.id }))
      .execute();
  });
}
