import { type Actor, isStaff, requirePerson } from '#core/actor';
import type { Reportable } from '#features/moderation/server';
import { shownPeople } from '#features/people/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { bit, firstPage, insertMissing } from '#platform/server/database';
import { libraryProblem, type Review, type ReviewDetails } from '../domain';
import { materialInReach } from './read-materials';

/** Its author doesn't count. */
export function noteUse(context: Context, actor: Actor, materialId: string): Promise<void> {
  requirePerson(actor);

  return transaction(context, async (context) => {
    if ((await materialInReach(context, actor, materialId)).personId === actor.id) return;

    await insertMissing(context.db, 'materialUses', [{ materialId, personId: actor.id }]);
  });
}

export function saveReview(
  context: Context,
  actor: Actor,
  materialId: string,
  review: ReviewDetails | null,
): Promise<void> {
  requirePerson(actor);

  return transaction(context, async (context) => {
    const { db } = context;
    const key = { materialId, personId: actor.id };
    if ((await materialInReach(context, actor, materialId)).personId === actor.id) throw libraryProblem('material-own');

    if (!review)
      return void (await db
        .deleteFrom('materialReviews')
        .where((row) => row.and(key))
        .execute());

    const isByStaff = bit(isStaff(actor));
    const details = {
      ...review,
      isByStaff,
      isRecommended: review.isRecommended ? isByStaff : 0,
      writtenAt: context.now(),
    } as const;
    await db
      .insertInto('materialReviews')
      .values({ ...details, ...key, id: newId() })
      .onConflict((conflict) => conflict.columns(['materialId', 'personId']).doUpdateSet(details))
      .execute();
  });
}

export async function listReviews(
  context: Context,
  actor: Actor,
  materialId: string,
  offset = 0,
): Promise<{ items: Review[]; hasMore: boolean }> {
  await materialInReach(context, actor, materialId);

  const { rows, hasMore } = await firstPage(
    context.db
      .selectFrom('materialReviews')
      .selectAll()
      .where('materialId', '=', materialId)
      .orderBy('isByStaff', 'desc')
      .orderBy('id', 'desc')
      .offset(offset),
  );
  const people = await shownPeople(context, rows);
  const items = rows.map((row) => ({
    ...row,
    author: people(row.personId),
    isByStaff: row.isByStaff === 1,
    isRecommended: row.isRecommended === 1,
  }));

  return { items, hasMore };
}

export const reportableReviews: Reportable = {
  async describe(context, actor, id) {
    const row = await context.db.selectFrom('materialReviews').selectAll().where('id', '=', id).executeTakeFirst();
    const { title } = await materialInReach(context, actor, row?.materialId ?? '');

    return { authorId: row?.personId ?? null, excerpt: `${title}\n${row?.text}` };
  },
  async remove({ db }, _administrator, id) {
    await db.deleteFrom('materialReviews').where('id', '=', id).execute();
  },
};
