import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { StoredFile } from '../domain';

// While a report waits, what was reported is kept for administrators, whatever its author does with it.

export async function keepAsEvidence({ db }: Context, holderId: string): Promise<void> {
  await db
    .updateTable('uploads')
    .set({ isEvidence: 1 })
    .where('holderId', '=', holderId)
    .where('looseSince', 'is', null)
    .execute();
}

export async function releaseEvidence({ db }: Context, holderId: string): Promise<void> {
  await db.updateTable('uploads').set({ isEvidence: 0 }).where('holderId', '=', holderId).execute();
}

export function evidenceOf(
  { db }: Context,
  holderIds: readonly string[],
): Promise<(StoredFile & { holderId: string | null })[]> {
  return inBatches(holderIds, (ids) =>
    db
      .selectFrom('uploads')
      .select(['id', 'name', 'size', 'holderId'])
      .where('holderId', 'in', ids)
      .where('isEvidence', '=', 1)
      .orderBy('id')
      .execute(),
  );
}
