import type { Actor } from '#core/actor';
import type { Instant } from '#core/time';
import { siteVersion } from '#features/sites/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { type LedgerRecord, restoreIn } from '../domain';
import { appendOwn, toRecord } from './log';

/** Says in the site's log that it was restored. The entry's id is the new epoch, which later checkpoints sign. */
export function beginEpoch(context: Context, actor: Actor, backupAt: Instant): Promise<void> {
  return transaction(context, async (context) => {
    const { epoch: previousEpoch } = await siteVersion(context, actor);
    const id = newId();

    await context.db.updateTable('sites').set({ epoch: id }).where('id', '=', actor.site.id).execute();
    await appendOwn(context, actor, { id, kind: 'epoch', backupAt, previousEpoch });
  });
}

/** The entries that began the site's epoch and those before it, oldest first. If it was never restored there are none. */
export async function epochRecords({ db }: Context, siteId: string): Promise<LedgerRecord[]> {
  const entries = db.selectFrom('entries').selectAll();
  const currentEpoch = db.selectFrom('sites').select('epoch').where('id', '=', siteId);
  const records: LedgerRecord[] = [];

  // Each names the one before it, which spares a search of the log.
  for (let row = await entries.where('id', '=', currentEpoch).executeTakeFirst(); row; ) {
    const record = toRecord(row);
    const restore = restoreIn(record);
    if (!restore) break;

    records.unshift(record);
    row = await entries.where('id', '=', restore.previousEpoch).where('position', '<', row.position).executeTakeFirst();
  }

  return records;
}
