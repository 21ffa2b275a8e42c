import { type SelectQueryBuilder, sql } from 'kysely';
import { type Actor, ROLES, type Role } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import { bareNumber, fold } from '#core/text';
import { type Context, newId } from '#platform/server/context';
import { inBatches, insertAll, insertMissing, type Tables } from '#platform/server/database';
import { type Person, type PersonDetails, sortKey } from '../domain';

// Reads and writes for commands that have already checked the actor's rights.

export type NamedDetails = PersonDetails & { name: string };
type PersonRow = Tables['people'];

export function selectPeople(context: Context, actor: Actor): SelectQueryBuilder<Tables, 'people', PersonRow> {
  return context.db.selectFrom('people').selectAll('people').where('people.siteId', '=', actor.site.id);
}

export async function withRoles(context: Context, rows: readonly PersonRow[]): Promise<Person[]> {
  const held = await inBatches(
    rows.map((row) => row.id),
    (ids) => context.db.selectFrom('roles').selectAll().where('personId', 'in', ids).execute(),
  );
  const heldBy = groupBy(held, (row) => row.personId);

  return rows.map(
    ({
      siteId: _siteId,
      searchText: _searchText,
      sortKey: _sortKey,
      createdAt: _createdAt,
      archivedOn,
      joinedAt,
      erasedAt,
      ...person
    }) => ({
      ...person,
      roles: ROLES.filter((role) => heldBy.get(person.id)?.some((row) => row.role === role)),
      archived: archivedOn !== null,
      hasAccount: joinedAt !== null,
      erased: erasedAt !== null,
    }),
  );
}

/** Those of these ids that are people of the actor's site. */
export async function peopleByIds(context: Context, actor: Actor, ids: readonly string[]): Promise<Person[]> {
  // Given the site in the query, SQLite reads all of its people instead of looking up the ids.
  const rows = await inBatches(unique(ids), (batch) =>
    context.db.selectFrom('people').selectAll().where('id', 'in', batch).execute(),
  );
  const atSite = rows.filter((row) => row.siteId === actor.site.id);

  return withRoles(context, atSite);
}

export async function everyoneAtSite(context: Context, actor: Actor): Promise<Person[]> {
  return withRoles(context, await selectPeople(context, actor).where('erasedAt', 'is', null).orderBy('id').execute());
}

function detailColumns(details: NamedDetails): NamedDetails & Pick<PersonRow, 'searchText' | 'sortKey'> {
  const { externalId, name, givenName, familyName, email, phone, username } = details;

  return {
    ...{ externalId, name, givenName, familyName, email, phone },
    username: username?.toLowerCase() ?? null,
    searchText: fold(
      [name, externalId, externalId && bareNumber(externalId), email, username].filter(Boolean).join(' '),
    ),
    sortKey: sortKey(details),
  };
}

export async function grantRoles(
  context: Context,
  personIds: readonly string[],
  roles: readonly Role[],
): Promise<void> {
  const rows = personIds.flatMap((personId) => roles.map((role) => ({ personId, role })));

  await insertMissing(context.db, 'roles', rows);
}

/** Returns the new ids, in the order given. */
export async function insertPeople(
  context: Context,
  actor: Actor,
  people: readonly (NamedDetails & { id?: string })[],
  roles: readonly Role[],
): Promise<string[]> {
  const createdAt = context.now();
  const rows = people.map((details) => ({
    id: details.id ?? newId(),
    siteId: actor.site.id,
    createdAt,
    ...detailColumns(details),
  }));
  const ids = rows.map((row) => row.id);

  await insertAll(context.db, 'people', rows);
  await grantRoles(context, ids, roles);

  return ids;
}

export async function writeDetails(context: Context, id: string, details: NamedDetails): Promise<void> {
  await context.db.updateTable('people').set(detailColumns(details)).where('id', '=', id).execute();
}

/** Several may have one address, such as a parent's. */
export async function peopleByEmail(context: Context, actor: Actor, email: string): Promise<Person[]> {
  const rows = await context.db
    .selectFrom('people')
    .selectAll()
    .where(sql`lower(email)`, '=', email.toLowerCase())
    .execute();

  return withRoles(
    context,
    rows.filter((row) => row.siteId === actor.site.id),
  );
}
