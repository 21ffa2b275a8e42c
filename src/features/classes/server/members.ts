import { sql } from 'kysely';
import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import type { Day } from '#core/time';
import { sortByName } from '#features/people/domain';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { compiledForIds } from '#platform/server/queries';
import type { Member } from '../domain';
import { requireClass } from './access';

function earlier(a: Day | null, b: Day | null): Day | null {
  return a === null || (b !== null && b < a) ? b : a;
}

/** Everyone who was ever in the class, or those among `personIds`, by family name. The caller has checked rights. */
export async function membersOf(context: Context, classId: string, personIds?: readonly string[]): Promise<Member[]> {
  const query = context.db
    .selectFrom('enrolments')
    .innerJoin('people', 'people.id', 'personId')
    .select(['enrolments.id', 'personId', 'groupId', 'firstDay', 'lastDay'])
    .select(['externalId', 'name', 'givenName', 'familyName', 'photoId', 'archivedOn'])
    .where('classId', '=', classId)
    .orderBy('firstDay', (order) => order.nullsFirst())
    .orderBy('enrolments.id');
  const rows = await (personIds
    ? inBatches(personIds, (batch) => query.where('personId', 'in', batch).execute())
    : query.execute());

  const members = [...groupBy(rows, (row) => row.personId)].map(([id, stays]) => {
    const { externalId, name, givenName, familyName, photoId, archivedOn } = stays[0] as (typeof rows)[number];
    const enrolments = stays.map(({ id, groupId, firstDay, lastDay }) => ({
      id,
      groupId,
      firstDay,
      lastDay: earlier(lastDay, archivedOn),
    }));

    return { id, externalId, name, givenName, familyName, photoId, enrolments };
  });

  return sortByName(members);
}

export async function listMembers(context: Context, actor: Actor, classId: string): Promise<Member[]> {
  await requireClass(context, actor, classId, 'manage');

  return membersOf(context, classId);
}

// Each pair is two UUIDs and a space. A cross join makes SQLite start from the list, and look each up in the index.
const findEnrolled = compiledForIds((db, pairs) =>
  db
    .with('wanted(pair)', () => sql<{ pair: string }>`${pairs}`)
    .selectFrom('wanted')
    .crossJoin('enrolments')
    .select('pair')
    .where('classId', '=', sql<string>`substr(pair, 1, 36)`)
    .where('personId', '=', sql<string>`substr(pair, 38)`),
);

/** Those of these pairs, each `classId personId`, in which the person was ever in the class. */
export async function memberships({ db }: Context, pairs: readonly string[]): Promise<Set<string>> {
  return new Set((await findEnrolled(db, pairs)).map(({ pair }) => pair));
}

export async function wasEverIn(context: Context, classId: string, personId: string): Promise<boolean> {
  return (await memberships(context, [`${classId} ${personId}`])).size > 0;
}
