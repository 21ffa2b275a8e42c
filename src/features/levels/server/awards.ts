import type { Actor } from '#core/actor';
import type { Context } from '#platform/server/context';
import { firstPage, insertAll } from '#platform/server/database';
import type { Award } from '../domain';

export async function pointsOf({ db }: Context, personId: string): Promise<number> {
  const { points } = await db
    .selectFrom('awards')
    .select(({ fn }) => fn.sum('points').as('points'))
    .where('personId', '=', personId)
    .executeTakeFirstOrThrow();

  return Number(points);
}

/** Inside a transaction. It replaces all that this source gave before, so nothing is ever earned twice. */
export async function setAwards(
  { db }: Context,
  source: Omit<Award, 'points'>,
  earned: readonly { personId: string; points: number }[],
): Promise<void> {
  const rows = earned.filter(({ points }) => points > 0).map((one) => ({ ...source, ...one }));

  await db.deleteFrom('awards').where('sourceId', '=', source.sourceId).execute();
  await insertAll(db, 'awards', rows);
}

export async function listAwards(
  { db }: Context,
  actor: Actor,
  offset = 0,
): Promise<{ items: Award[]; hasMore: boolean }> {
  const { rows, hasMore } = await firstPage(
    db
      .selectFrom('awards')
      .selectAll()
      .where('personId', '=', actor.id)
      .orderBy('earnedAt', 'desc')
      .orderBy('sourceId')
      .offset(offset),
  );

  return { items: rows, hasMore };
}
