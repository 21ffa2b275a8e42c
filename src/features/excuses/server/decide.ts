import { type Actor, requireRole, STAFF } from '#core/actor';
import { notify } from '#features/notifications/server';
import { guardiansOf, personAtSite } from '#features/people/server';
import { type Context, transaction } from '#platform/server/context';
import { type ExcuseVerdict, excuseProblem } from '../domain';
import { grantExcuses } from './grant';
import { requireExcuse } from './read-excuses';
import { excuseWording } from './wording';

export function decideExcuse(
  context: Context,
  actor: Actor,
  id: string,
  { decision, answer }: ExcuseVerdict,
): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, STAFF);
    const row = await requireExcuse(context, actor, id);
    if (!row.canDecide) throw excuseProblem('own-excuse');

    const { personId } = row;
    await context.db
      .updateTable('excuses')
      .set({ decision, answer, deciderId: actor.id, decidedAt: context.now() })
      .where('id', '=', id)
      .execute();
    await grantExcuses(context, actor, personId, row);
    if (decision === row.decision) return;

    const { name } = await personAtSite(context, actor, personId);
    await notify(context, 'excuse', [personId, ...(await guardiansOf(context, personId))], {
      wording: excuseWording(decision, name, row),
      link: '/excuses',
      aboutId: personId,
    });
  });
}
