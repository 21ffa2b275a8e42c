import { byId, unique } from '#core/collections';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { ShownPerson } from '../domain';

/** The authors of rows that the caller may already see. */
export async function shownPeople(
  { db }: Context,
  rows: readonly { personId: string }[],
): Promise<(personId: string) => ShownPerson> {
  const people = byId(
    await inBatches(unique(rows.map(({ personId }) => personId)), (batch) =>
      db.selectFrom('people').select(['id', 'name']).where('id', 'in', batch).execute(),
    ),
  );

  return (id) => people.get(id) ?? { id, name: '' };
}
