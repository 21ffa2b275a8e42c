import { type Expression, type SqlBool, sql } from 'kysely';
import { type Actor, ADMINISTRATORS, OFFICE, requireRole, STAFF } from '#core/actor';
import { bareNumber, searchWords } from '#core/text';
import type { Context } from '#platform/server/context';
import { PEOPLE_PER_PAGE, type PeopleFilter, type Person } from '../domain';
import { selectPeople, withRoles } from './store';

const DIRECTORY_MATCHES = 20;

function holding(word: string, column = 'searchText'): Expression<SqlBool> {
  return sql`${sql.ref(column)} like ${`%${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`;
}

/** Archived people too. */
export function peopleMatching(context: Context, actor: Actor, search = ''): ReturnType<typeof selectPeople> {
  let query = selectPeople(context, actor);

  for (const word of searchWords(search))
    query = query.where(({ or }) => or([word, bareNumber(word) || word].map((form) => holding(form))));

  return query;
}

/** By name alone, for those who must not find out whose a number or an address is. */
export function peopleNamed(context: Context, actor: Actor, search = ''): ReturnType<typeof selectPeople> {
  return selectPeople(context, actor).where(({ and }) =>
    and(searchWords(search).map((word) => holding(word, 'sortKey'))),
  );
}

function matching(context: Context, actor: Actor, filter: PeopleFilter): ReturnType<typeof selectPeople> {
  let query = peopleMatching(context, actor, filter.search)
    .where('archivedOn', filter.archived ? 'is not' : 'is', null)
    .where('erasedAt', 'is', null);
  if (filter.barred) query = query.where('barred', 'is not', null);

  if (filter.role) {
    // An advisor is a teacher too.
    const roles = filter.role === 'teacher' ? (['teacher', 'advisor'] as const) : [filter.role];

    query = query.where('id', 'in', context.db.selectFrom('roles').select('personId').where('role', 'in', roles));
  }
  return query;
}

export async function listPeople(
  context: Context,
  actor: Actor,
  filter: PeopleFilter,
): Promise<{ people: Person[]; total: number }> {
  requireRole(actor, ADMINISTRATORS);

  const query = matching(context, actor, filter);
  const { total } = await query
    .clearSelect()
    .select(({ fn }) => fn.countAll().as('total'))
    .executeTakeFirstOrThrow();
  const rows = await query
    .orderBy('sortKey')
    .orderBy('id')
    .limit(PEOPLE_PER_PAGE)
    .offset(((filter.page ?? 1) - 1) * PEOPLE_PER_PAGE)
    .execute();

  return { people: await withRoles(context, rows), total: Number(total) };
}

export function searchDirectory(
  context: Context,
  actor: Actor,
  filter: PeopleFilter,
): Promise<Pick<Person, 'id' | 'externalId' | 'name'>[]> {
  requireRole(actor, [...STAFF, ...OFFICE]);

  return matching(context, actor, filter).orderBy('sortKey').limit(DIRECTORY_MATCHES).execute();
}
