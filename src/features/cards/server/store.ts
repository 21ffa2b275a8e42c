import type { Actor } from '#core/actor';
import { type Context, newId } from '#platform/server/context';
import { inBatches, insertAll, type Tables } from '#platform/server/database';
import type { Blocked, HeldCard } from '../domain';

// Reads and writes for commands that have already checked the actor's rights.

export type CardRow = Tables['cards'];

export function blocking({ now }: Context, blocked: Blocked): Pick<CardRow, 'blocked' | 'blockedAt'> {
  return { blocked, blockedAt: blocked && now() };
}

export async function insertCards(
  context: Context,
  actor: Actor,
  cards: readonly (HeldCard & { blocked?: Blocked })[],
): Promise<CardRow[]> {
  const rows = cards.map(({ key, personId, blocked = null }) => ({
    ...{ id: newId(), siteId: actor.site.id, personId, key, issuedAt: context.now() },
    ...blocking(context, blocked),
  }));

  await insertAll(context.db, 'cards', rows);
  return rows;
}

/** By `siteId key`. */
export async function cardsByKeys({ db }: Context, keys: readonly string[]): Promise<Map<string, CardRow>> {
  const rows = await inBatches(keys, (batch) => db.selectFrom('cards').selectAll().where('key', 'in', batch).execute());

  return new Map(rows.map((row) => [`${row.siteId} ${row.key}`, row]));
}

export async function cardAt(context: Context, actor: Actor, key: string): Promise<CardRow | undefined> {
  return (await cardsByKeys(context, [key])).get(`${actor.site.id} ${key}`);
}

/** Oldest first, for each person. */
export function cardsOf({ db }: Context, people: readonly { id: string }[]): Promise<CardRow[]> {
  const ids = people.map(({ id }) => id);

  return inBatches(ids, (batch) =>
    db.selectFrom('cards').selectAll().where('personId', 'in', batch).orderBy('id').execute(),
  );
}

/** What a device needs to know these people by. */
export async function usableCardsOf(context: Context, people: readonly { id: string }[]): Promise<HeldCard[]> {
  return (await cardsOf(context, people)).flatMap(({ key, personId, blocked }) => (blocked ? [] : { key, personId }));
}

export async function blockedKeysAt({ db }: Context, siteId: string): Promise<string[]> {
  const blocked = db.selectFrom('cards').select('key').where('siteId', '=', siteId).where('blocked', 'is not', null);

  return (await blocked.execute()).map(({ key }) => key);
}
