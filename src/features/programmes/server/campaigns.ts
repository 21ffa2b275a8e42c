import type { Actor } from '#core/actor';
import { type Context, newId, transaction } from '#platform/server/context';
import { type Campaign, type CampaignDetails, programmeProblem } from '../domain';
import { requireProgramme } from './programmes';

/** Latest first. */
export function campaignsOf({ db }: Context, programmeId: string): Promise<Campaign[]> {
  return db
    .selectFrom('campaigns')
    .selectAll()
    .where('programmeId', '=', programmeId)
    .orderBy('firstDay', 'desc')
    .execute();
}

async function programmeOf({ db }: Context, campaignId: string): Promise<string> {
  const row = await db.selectFrom('campaigns').select('programmeId').where('id', '=', campaignId).executeTakeFirst();

  return row?.programmeId ?? '';
}

/** No two overlap, so that a visit counts for one. */
export function saveCampaign(
  context: Context,
  actor: Actor,
  target: { programmeId: string } | { id: string },
  details: CampaignDetails,
): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    const [id, programmeId] =
      'id' in target ? [target.id, await programmeOf(context, target.id)] : [newId(), target.programmeId];

    await requireProgramme(context, actor, programmeId, 'manage');
    if (details.lastDay < details.firstDay) throw programmeProblem('campaign-backwards');

    const rival = (await campaignsOf(context, programmeId)).find(
      (one) => one.id !== id && one.firstDay <= details.lastDay && details.firstDay <= one.lastDay,
    );
    if (rival) throw programmeProblem('campaigns-overlap', { name: rival.name });

    await context.db
      .insertInto('campaigns')
      .values({ id, programmeId, ...details })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(details))
      .execute();

    return { id };
  });
}

export function removeCampaign(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    const { db } = context;

    await requireProgramme(context, actor, await programmeOf(context, id), 'manage');
    if (await db.selectFrom('certificates').select('code').where('campaignId', '=', id).executeTakeFirst())
      throw programmeProblem('campaign-has-certificates');

    await db.deleteFrom('campaigns').where('id', '=', id).execute();
  });
}
