import { type SelectQueryBuilder, sql } from 'kysely';
import { type Actor, isStaff, requireRole, SCHOLARS } from '#core/actor';
import { filesOf } from '#features/files/server';
import { shownPeople } from '#features/people/server';
import { requireArea } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { firstPage, type Tables } from '#platform/server/database';
import {
  libraryProblem,
  type Material,
  type MaterialFilter,
  type OpenedMaterial,
  type Shelf,
  TEXT_LIMITS,
  wordsOf,
} from '../domain';

export type MaterialRow = Tables['materials'];
type Counted = MaterialRow & Pick<Material, 'stars' | 'ratings' | 'recommendations' | 'uses'>;
type Selection = SelectQueryBuilder<Tables, 'materials', Counted>;

const SEARCHED_WORDS = 8;

const usesOf = sql<number>`(select count(*) from material_uses where material_id = materials.id)`;
const ofReviews = (figure: string, condition: string): ReturnType<typeof sql<number>> =>
  sql`(select ${sql.raw(figure)} from material_reviews where material_id = materials.id and ${sql.raw(condition)})`;
const starsOf = ofReviews('avg(stars)', 'is_by_staff = 0');

export function selectMaterials({ db }: Context, actor: Actor): Selection {
  requireRole(actor, SCHOLARS);

  return db
    .selectFrom('materials')
    .selectAll()
    .select([
      starsOf.as('stars'),
      ofReviews('count(*)', 'is_by_staff = 0').as('ratings'),
      ofReviews('count(*)', 'is_recommended = 1').as('recommendations'),
      usesOf.as('uses'),
    ])
    .where('siteId', '=', actor.site.id)
    .where('removedAt', 'is', null);
}

export function mayEdit(actor: Actor, { personId }: MaterialRow): boolean {
  return personId === actor.id || isStaff(actor);
}

export async function describeMaterials(context: Context, actor: Actor, rows: readonly Counted[]): Promise<Material[]> {
  const [people, files] = [await shownPeople(context, rows), await filesOf(context, rows)];

  return rows.map((row) => ({
    ...row,
    stars: row.stars === null ? null : Math.round(10 * row.stars) / 10,
    author: people(row.personId),
    file: files(row.id)[0] ?? null,
    canEdit: mayEdit(actor, row),
  }));
}

export async function materialInReach(context: Context, actor: Actor, id: string): Promise<Counted> {
  const row = await selectMaterials(context, actor).where('id', '=', id).executeTakeFirst();
  if (!row) throw libraryProblem('material-not-found');

  await requireArea(context, actor.site.id, 'library');

  return row;
}

function holding(word: string, least: 0 | 1): ReturnType<typeof sql<boolean>> {
  const afterAll = `${word}\u{10ffff}`;

  return sql`id in (select material_id from material_words where word >= ${word} and word < ${afterAll} and is_in_details >= ${least})`;
}

function inOrder(query: Selection, order: MaterialFilter['order'], words: readonly string[]): Selection {
  if (order === 'newest') return query;
  if (order === 'used') return query.orderBy('uses', 'desc');
  if (order === 'rated') return query.orderBy(sql`coalesce(${starsOf}, 0)`, 'desc').orderBy('ratings', 'desc');

  const inDetails = words.map((word) => sql`case when ${holding(word, 1)} then 1 else 0 end`);

  return query
    .$if(words.length > 0, (all) => all.orderBy(sql.join(inDetails, sql` + `), 'desc'))
    .orderBy('recommendations', 'desc');
}

export async function listMaterials(
  context: Context,
  actor: Actor,
  filter: MaterialFilter,
): Promise<{ items: Material[]; hasMore: boolean }> {
  const words = wordsOf(filter.search ?? '').slice(0, SEARCHED_WORDS);
  let query = selectMaterials(context, actor);

  for (const word of words) query = query.where(holding(word, 0));
  for (const column of ['field', 'subject', 'type'] as const)
    if (filter[column]) query = query.where(column, '=', filter[column]);
  if (filter.own) query = query.where('personId', '=', actor.id);

  const { rows, hasMore } = await firstPage(
    inOrder(query, filter.order, words)
      .orderBy('id', 'desc')
      .offset(filter.offset ?? 0),
  );

  return { items: await describeMaterials(context, actor, rows), hasMore };
}

export async function textOf({ db }: Context, materialId: string): Promise<string> {
  return (
    (await db.selectFrom('materialTexts').select('text').where('materialId', '=', materialId).executeTakeFirst())
      ?.text ?? ''
  );
}

export async function readMaterial(context: Context, actor: Actor, id: string): Promise<OpenedMaterial> {
  const [material] = await describeMaterials(context, actor, [await materialInReach(context, actor, id)]);
  const own = await context.db
    .selectFrom('materialReviews')
    .selectAll()
    .where((row) => row.and({ materialId: id, personId: actor.id }))
    .executeTakeFirst();

  return {
    ...(material as Material),
    preview: (await textOf(context, id)).slice(0, TEXT_LIMITS.previewed),
    ownReview: own ? { ...own, isRecommended: own.isRecommended === 1 } : null,
  };
}

export function listShelves(context: Context, actor: Actor, without: readonly string[] = []): Promise<Shelf[]> {
  return selectMaterials(context, actor)
    .$if(without.length > 0, (query) => query.where('id', 'not in', without))
    .clearSelect()
    .select(['field', 'subject', sql<number>`count(*)`.as('materials'), sql<number>`sum(${usesOf})`.as('uses')])
    .groupBy(['field', 'subject'])
    .orderBy('field')
    .orderBy('subject')
    .execute();
}
