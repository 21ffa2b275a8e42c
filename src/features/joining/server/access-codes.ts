import type { Actor } from '#core/actor';
import { requireClass, requireGroup } from '#features/classes/server';
import { type Context, randomLetters, transaction } from '#platform/server/context';
import type { AccessCode } from '../domain';

/** None that looks like another on a blackboard. */
const SIGNS = 'ACDEFHJKMNPRTUVWXY34679';
const LENGTH = 6;

export async function listAccessCodes(context: Context, actor: Actor, classId: string): Promise<AccessCode[]> {
  await requireClass(context, actor, classId, 'manage');

  return context.db
    .selectFrom('accessCodes')
    .select(['groupId', 'accessCode'])
    .where('classId', '=', classId)
    .execute();
}

export function setAccessCode(
  context: Context,
  actor: Actor,
  classId: string,
  { groupId, open }: { groupId: string | null; open: boolean },
): Promise<void> {
  return transaction(context, async (context) => {
    await requireClass(context, actor, classId, 'manage');
    await requireGroup(context, classId, groupId);
    await context.db
      .deleteFrom('accessCodes')
      .where((row) => row.and({ classId, groupId }))
      .execute();
    if (!open) return;

    const accessCode = randomLetters(SIGNS, LENGTH);
    await context.db.insertInto('accessCodes').values({ classId, groupId, accessCode }).execute();
  });
}
