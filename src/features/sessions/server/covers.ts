import type { Instant } from '#core/time';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';

/** As `sessionId personId`. A cover never lapses, so marks that waited on a device are still taken. */
export async function coversBy({ db }: Context, personIds: readonly string[]): Promise<Set<string>> {
  const rows = await inBatches(personIds, (batch) =>
    db.selectFrom('covers').selectAll().where('personId', 'in', batch).execute(),
  );

  return new Set(rows.map(({ sessionId, personId }) => `${sessionId} ${personId}`));
}

export function coveredSince(
  { db }: Context,
  personId: string,
  since: Instant,
): Promise<{ id: string; classId: string }[]> {
  return db
    .selectFrom('covers')
    .innerJoin('sessions', 'sessions.id', 'sessionId')
    .select(['id', 'classId'])
    .where('personId', '=', personId)
    .where('startsAt', '>=', since)
    .orderBy('id')
    .execute();
}
