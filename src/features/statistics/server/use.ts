import { type Actor, requirePerson } from '#core/actor';
import { firstOfMonth } from '#core/time';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { insertMissing, type Tables } from '#platform/server/database';
import { groupCommit } from '#platform/server/queries';

// Everyone opens the app in the same minute.
const keep = groupCommit<Tables['daysOfUse'], void>({
  limit: 1000,
  sizeOf: () => 1,

  async run({ db }, rows) {
    await insertMissing(db, 'daysOfUse', rows);

    return [];
  },
});

export function noteUse(context: Context, actor: Actor): Promise<void> {
  requirePerson(actor);

  return keep(context, { siteId: actor.site.id, day: todayAt(context, actor), personId: actor.id });
}

/** They are kept only for as long as the charts reach back. */
export async function deleteOldUse(context: Context, actor: Actor): Promise<void> {
  const firstShown = firstOfMonth(todayAt(context, actor), -11);

  await context.db.deleteFrom('daysOfUse').where('siteId', '=', actor.site.id).where('day', '<', firstShown).execute();
}
