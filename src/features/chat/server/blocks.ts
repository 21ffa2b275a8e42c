import { type Actor, isAdministrator, requirePerson } from '#core/actor';
import type { ShownPerson } from '#features/people/domain';
import { peopleByIds } from '#features/people/server';
import type { Context } from '#platform/server/context';
import { insertMissing } from '#platform/server/database';
import { chatProblem } from '../domain';

export function listBlocked({ db }: Context, actor: Actor): Promise<ShownPerson[]> {
  return db
    .selectFrom('blocks')
    .innerJoin('people', 'id', 'blockedId')
    .select(['id', 'name'])
    .where('personId', '=', actor.id)
    .orderBy('sortKey')
    .execute();
}

/** Only someone who is in a conversation with the actor, or the list would tell the name behind any id. */
async function requireBlockable(context: Context, actor: Actor, personId: string): Promise<void> {
  const all = context.db.selectFrom('conversationMembers').select('conversationId');
  const shared = await all
    .where('personId', '=', actor.id)
    .where('conversationId', 'in', all.where('personId', '=', personId))
    .limit(1)
    .execute();
  const [person] = await peopleByIds(context, actor, [personId]);

  if (!person || personId === actor.id || shared.length === 0) throw chatProblem('recipient-not-found');
  if (isAdministrator(person)) throw chatProblem('administrator-unblockable');
}

export async function setBlocked(context: Context, actor: Actor, blockedId: string, isBlocked: boolean): Promise<void> {
  const row = { personId: actor.id, blockedId };

  requirePerson(actor);
  if (!isBlocked)
    return void (await context.db
      .deleteFrom('blocks')
      .where((one) => one.and(row))
      .execute());

  await requireBlockable(context, actor, blockedId);
  await insertMissing(context.db, 'blocks', [row]);
}
