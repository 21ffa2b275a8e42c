import { addMinutes, type Instant } from '#core/time';
import { followLog } from '#features/ledger/server';
import type { Context } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';

/** A slip of the finger, or a mistyped rule, is put right before anyone is told. */
const GRACE_MINUTES = 10;

export function afterGrace(moment: Instant): Instant {
  return addMinutes(moment, GRACE_MINUTES);
}

/** The latest call sets the time, so a class is looked at once its marks have come to rest. */
export async function queueChecks({ db }: Context, checks: readonly Tables['dueChecks'][]): Promise<void> {
  await inBatches(checks, (batch) =>
    db
      .insertInto('dueChecks')
      .values(batch)
      .onConflict((conflict) => conflict.column('classId').doUpdateSet(({ ref }) => ({ dueAt: ref('excluded.dueAt') })))
      .execute(),
  );
}

export function queueChangedClasses(context: Context, siteId: string, signal?: AbortSignal): Promise<void> {
  return followLog(context, { siteId, name: 'warnings', signal }, async (context, entries) => {
    const changed = await entries
      .select(({ fn }) => ['classId', fn.max('receivedAt').as('lastAt')])
      .where('classId', 'is not', null)
      .$narrowType<{ classId: string }>()
      .groupBy('classId')
      .execute();

    await queueChecks(
      context,
      changed.map(({ classId, lastAt }) => ({ classId, dueAt: afterGrace(lastAt) })),
    );
  });
}
