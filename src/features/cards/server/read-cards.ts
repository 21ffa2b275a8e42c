import { type Actor, requireRole, STAFF, SUPERVISORS } from '#core/actor';
import { groupBy } from '#core/collections';
import { isInClassOn, isStaying } from '#features/classes/domain';
import { membersOf, requireClass, taughtPeople } from '#features/classes/server';
import { visiblePerson } from '#features/people/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { type Card, type Holder, mayIssueTo } from '../domain';
import { cardsByKeys, cardsOf } from './store';

export async function readHolder(context: Context, actor: Actor, id: string): Promise<Holder & { mayIssue: boolean }> {
  const person = await visiblePerson(context, actor, id, taughtPeople);

  return { ...person, cards: await cardsOf(context, [person]), mayIssue: mayIssueTo(actor, person) };
}

/** Those who are in the class, or have yet to start. */
export async function listHolders(context: Context, actor: Actor, classId: string): Promise<Holder[]> {
  await requireClass(context, actor, classId, 'manage');

  const today = todayAt(context, actor);
  const members = (await membersOf(context, classId)).filter((one) => isStaying(one, today) || isInClassOn(one, today));
  const cards = groupBy(await cardsOf(context, members), ({ personId }) => personId);

  return members.map((member) => ({ ...member, cards: cards.get(member.id) ?? [] }));
}

export function listBlocked({ db }: Context, actor: Actor): Promise<(Card & { name: string })[]> {
  requireRole(actor, SUPERVISORS);

  return db
    .selectFrom('cards')
    .innerJoin('people', 'people.id', 'personId')
    .selectAll('cards')
    .select('name')
    .where('cards.siteId', '=', actor.site.id)
    .where('blocked', 'is not', null)
    .orderBy('blockedAt', 'desc')
    .execute();
}

export async function knownAmong(context: Context, actor: Actor, keys: readonly string[]): Promise<string[]> {
  requireRole(actor, STAFF);
  const known = await cardsByKeys(context, keys);

  return keys.filter((key) => known.has(`${actor.site.id} ${key}`));
}
