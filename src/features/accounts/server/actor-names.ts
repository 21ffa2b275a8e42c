import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';

/** The names of the people and tokens among these actors, at one site if it is given. */
export async function actorNames(
  context: Context,
  ids: readonly string[],
  siteId?: string,
): Promise<Map<string, string>> {
  const rows = await inBatches(ids, (batch) =>
    context.db
      .selectFrom('people')
      .select(['id', 'name', 'siteId'])
      .where('id', 'in', batch)
      .unionAll(context.db.selectFrom('tokens').select(['id', 'name', 'siteId']).where('id', 'in', batch))
      .execute(),
  );

  return new Map(rows.filter((row) => row.siteId === (siteId ?? row.siteId)).map((row) => [row.id, row.name]));
}
