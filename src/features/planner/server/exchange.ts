import { type Actor, requirePerson } from '#core/actor';
import { derivedId } from '#core/hash';
import { Problem } from '#core/problem';
import { holdFiles } from '#features/files/server';
import { plannerTopic } from '#features/guide/server';
import { type Context, transaction } from '#platform/server/context';
import { bit, inBatches, type Tables, upsert } from '#platform/server/database';
import {
  BLANK_ITEM,
  type Exchange,
  judgeChange,
  PLANNER_LIMITS,
  type PlannerChange,
  type PlannerItem,
  plannerProblem,
} from '../domain';

const PAGE = 200;

function toItem(row: Tables['plannerItems']): PlannerItem {
  return { ...row, isDone: row.isDone === 1, isCopy: row.isCopy === 1, isDeleted: row.isDeleted === 1 };
}

async function itemsWith({ db }: Context, personId: string, ids: readonly string[]): Promise<PlannerItem[]> {
  return (
    await inBatches(ids, (batch) =>
      db.selectFrom('plannerItems').selectAll().where('personId', '=', personId).where('id', 'in', batch).execute(),
    )
  ).map(toItem);
}

export async function timedItemsOf({ db }: Context, personId: string): Promise<PlannerItem[]> {
  return (
    await db
      .selectFrom('plannerItems')
      .selectAll()
      .where('personId', '=', personId)
      .where('kind', 'in', ['course', 'lesson', 'exam'])
      .where('isDeleted', '=', 0)
      .execute()
  ).map(toItem);
}

/** It refuses before it writes. Of a deleted item, only that it was is kept. */
async function write(context: Context, actor: Actor, given: PlannerItem, isNew: boolean): Promise<void> {
  const { db } = context;
  const { id, kind, stamp } = given;
  const item = given.isDeleted ? { ...BLANK_ITEM, id, kind, stamp, isDeleted: true } : given;
  const { last, count } = await db
    .selectFrom('plannerItems')
    .select(({ fn }) => [fn.max('sequence').as('last'), fn.countAll().filterWhere('isDeleted', '=', 0).as('count')])
    .where('personId', '=', actor.id)
    .executeTakeFirstOrThrow();

  if (isNew && !item.isDeleted && Number(count) >= PLANNER_LIMITS.items)
    throw plannerProblem('planner-full', { limit: PLANNER_LIMITS.items });
  await holdFiles(
    context,
    actor,
    { kind: 'planner', id: derivedId('planner', actor.id, id) },
    item.fileId ? [item.fileId] : [],
  );

  const row = {
    ...item,
    personId: actor.id,
    sequence: Number(last) + 1,
    isDone: bit(item.isDone),
    isCopy: bit(item.isCopy),
    isDeleted: bit(item.isDeleted),
  };
  await upsert(db, 'plannerItems', ['personId', 'id'], row);
  context.live.announce(plannerTopic(actor.id));
}

async function apply(context: Context, actor: Actor, change: PlannerChange): Promise<void> {
  const { replaces: _replaces, ...item } = change;
  const copyId = derivedId(item.id, item.stamp);
  const known = await itemsWith(context, actor.id, [item.id, copyId]);
  const stored = known.find(({ id }) => id === item.id);
  const verdict = judgeChange(stored, change);

  // What was deleted before it ever arrived needs no trace.
  if (verdict === 'take' && (stored || !item.isDeleted)) await write(context, actor, item, !stored);
  if (verdict === 'copy' && known.length === 1)
    await write(context, actor, { ...item, id: copyId, isCopy: true, fileId: null }, true);
}

export async function exchangePlanner(
  context: Context,
  actor: Actor,
  { cursor, changes }: { cursor: number; changes: readonly PlannerChange[] },
): Promise<Exchange> {
  const refused: Exchange['refused'] = [];

  requirePerson(actor);
  if (changes.length > 0)
    await transaction(context, async (context) => {
      for (const change of changes)
        await apply(context, actor, change).catch((error) =>
          error instanceof Problem ? refused.push({ id: change.id, reason: error.reason }) : Promise.reject(error),
        );
    });

  const news = await context.db
    .selectFrom('plannerItems')
    .selectAll()
    .where('personId', '=', actor.id)
    .where('sequence', '>', cursor)
    .orderBy('sequence')
    .limit(PAGE)
    .execute();
  const touched = await itemsWith(
    context,
    actor.id,
    changes.map(({ id }) => id),
  );

  return {
    items: [...news.map(toItem), ...touched],
    cursor: news.at(-1)?.sequence ?? cursor,
    hasMore: news.length === PAGE,
    refused,
  };
}
