import { sql } from 'kysely';
import type { Actor } from '#core/actor';
import { taughtPeople } from '#features/classes/server';
import { type Person, peopleProblem } from '#features/people/domain';
import { peopleInReach, personAtSite, visiblePerson } from '#features/people/server';
import { changeSite } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { type Blocked, cardProblem, chipKeys, documentKeys, mayIssueTo, partsOf } from '../domain';
import { blocking, type CardRow, cardAt, insertCards } from './store';

/** A barcode that is someone else's number already stands for them. */
async function requireNoOthersNumber({ db }: Context, actor: Actor, personId: string, code: string): Promise<void> {
  const numbered = db
    .selectFrom('people')
    .select(['id', 'siteId', 'name'])
    .where(sql`lower(external_id)`, '=', code.toLowerCase());
  const other = (await numbered.execute()).find(({ id, siteId }) => siteId === actor.site.id && id !== personId);

  if (other) throw cardProblem('card-taken', { name: other.name });
}

/** Inside a transaction, for an actor whose rights were checked. Giving someone their own card again changes nothing. */
export async function addCard(
  context: Context,
  actor: Actor,
  person: Person,
  { key: given, blocked = null }: { key: string; blocked?: Blocked },
): Promise<string> {
  const { kind, value } = partsOf(given);
  const [key] = kind === 'chip' ? chipKeys(value, 'hex') : [`${kind}:${value.toUpperCase()}`];
  if (!key) throw cardProblem('card-unreadable');

  if (kind === 'document' && !(blocked && documentKeys(person.externalId ?? '').includes(key)))
    throw cardProblem('card-number-not-own');
  if (kind === 'code') await requireNoOthersNumber(context, actor, person.id, value);

  const known = await cardAt(context, actor, key);
  if (known?.blocked && !blocked) throw cardProblem('card-blocked');
  if (known && known.personId !== person.id)
    throw cardProblem('card-taken', { name: (await personAtSite(context, actor, known.personId)).name });

  if (known && blocked) await writeBlocked(context, known, blocked);
  const [row] = known ? [known] : await insertCards(context, actor, [{ key, personId: person.id, blocked }]);

  return (row as CardRow).id;
}

export function issueCard(
  context: Context,
  actor: Actor,
  personId: string,
  card: { key: string; blocked?: Blocked },
): Promise<string> {
  return changeSite(context, actor, async (context) => {
    const person = await visiblePerson(context, actor, personId, taughtPeople);
    if (!mayIssueTo(actor, person)) throw peopleProblem('person-not-found');

    return addCard(context, actor, person, card);
  });
}

async function reachCard(context: Context, actor: Actor, id: string, holderMay: boolean): Promise<CardRow> {
  const row = await context.db.selectFrom('cards').selectAll().where('id', '=', id).executeTakeFirst();
  const [holder] = await peopleInReach(context, actor, [row?.personId ?? ''], taughtPeople);
  const isAllowed = holder && (mayIssueTo(actor, holder) || (holderMay && holder.id === actor.id));
  if (!row || !isAllowed) throw cardProblem('card-not-found');

  return row;
}

/** A card that is blocked already keeps the time at which it was. */
export async function writeBlocked(context: Context, row: CardRow, blocked: Blocked): Promise<void> {
  const columns = blocked && row.blocked ? { blocked } : blocking(context, blocked);

  await context.db.updateTable('cards').set(columns).where('id', '=', row.id).execute();
}

/** These two return the holder's id. */
export function setBlocked(context: Context, actor: Actor, id: string, blocked: Blocked): Promise<string> {
  return changeSite(context, actor, async (context) => {
    const row = await reachCard(context, actor, id, blocked !== null);
    if (!blocked && partsOf(row.key).kind === 'document') return removeCard(context, actor, id);

    await writeBlocked(context, row, blocked);
    return row.personId;
  });
}

export function removeCard(context: Context, actor: Actor, id: string): Promise<string> {
  return changeSite(context, actor, async (context) => {
    const { personId } = await reachCard(context, actor, id, false);

    await context.db.deleteFrom('cards').where('id', '=', id).execute();
    return personId;
  });
}
