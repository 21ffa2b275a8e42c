import { type Actor, requireRole, STAFF } from '#core/actor';
import { notify } from '#features/notifications/server';
import { guardiansOf, personAtSite } from '#features/people/server';
import { type Context, transaction } from '#platform/server/context';
import { type ExcuseVerdict, excuseProblem } from '../domain';
import { grantExcuses } from './grant';
import { type ExcuseRow, requireExcuse } from './read-excuses';
import { excuseWording } from './wording';

/** The sessions that it names may have been moved since it was asked for. */
async function daysOf({ db }: Context, row: ExcuseRow): Promise<Pick<ExcuseRow, 'firstDay' | 'lastDay'>> {
  const named = await db
    .selectFrom('excuseSessions')
    .innerJoin('sessions', 'sessions.id', 'sessionId')
    .select('day')
    .where('excuseId', '=', row.id)
    .orderBy('day')
    .execute();

  return { firstDay: named[0]?.day ?? row.firstDay, lastDay: named.at(-1)?.day ?? row.lastDay };
}

export function decideExcuse(
  context: Context,
  actor: Actor,
  id: string,
  { decision, answer }: ExcuseVerdict,
): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, STAFF);
    const row = await requireExcuse(context, actor, id);
    if (!row.canDecide) throw excuseProblem('excuse-not-yours');

    const { personId } = row;
    await context.db
      .updateTable('excuses')
      .set({ decision, answer, deciderId: actor.id, decidedAt: context.now() })
      .where('id', '=', id)
      .execute();
    await grantExcuses(context, actor, personId, await daysOf(context, row));
    if (decision === row.decision) return;

    const { name } = await personAtSite(context, actor, personId);
    await notify(context, 'excuse', [personId, ...(await guardiansOf(context, personId))], {
      wording: excuseWording(decision, name, row),
      link: '/excuses',
      aboutId: personId,
    });
  });
}
