import { type Expression, type RawBuilder, type SelectQueryBuilder, type SqlBool, sql } from 'kysely';
import { type Actor, isAdministrator, ROLES, worksHere } from '#core/actor';
import type { Day } from '#core/time';
import { sortByName } from '#features/people/domain';
import { peopleByIds, peopleNamed } from '#features/people/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { type Contact, PARTIES, type Party, partyOf, reachOf } from '../domain';
import { readChatRules } from './chat-rules';

const MATCHES = 20;

/** The query's side of `partyOf`. */
function isOfParty(party: Party): Expression<SqlBool> {
  const holds = (roles: readonly string[]): RawBuilder<SqlBool> =>
    sql`exists (select 1 from roles where person_id = people.id and role in (${sql.join(roles)}))`;
  const [staff, student] = [holds(ROLES.filter((role) => worksHere({ roles: [role] }))), holds(['student'])];

  return {
    staff,
    student: sql<SqlBool>`(${student} and not ${staff})`,
    guardian: sql<SqlBool>`not (${student} or ${staff})`,
  }[party];
}

function sharesClassWith(personId: string, today: Day): Expression<SqlBool> {
  const staying = sql`group_id is null and (last_day is null or last_day > ${today})`;
  const own = sql`select id from classes where archived_at is null and id in (
    select class_id from class_teachers where person_id = ${personId}
    union select class_id from enrolments where ${staying} and person_id in (
      select ${personId} union select person_id from guardianships where guardian_id = ${personId}))`;
  const students = sql`select person_id from enrolments where ${staying} and class_id in (${own})`;

  return sql`people.id in (
    select person_id from class_teachers where class_id in (${own})
    union ${students}
    union select guardian_id from guardianships where person_id in (${students})
    union select advisor_id from advisees where person_id = ${personId} and advisor_id is not null
    union select person_id from advisees where advisor_id = ${personId})`;
}

/** Those who can sign in, and whom the site's rules let the actor write to. Blocks are not told by leaving someone out. */
async function selectContacts(
  context: Context,
  actor: Actor,
  search?: string,
): Promise<SelectQueryBuilder<Tables, 'people', { id: string }>> {
  const rules = await readChatRules(context, actor);
  const allowed = PARTIES.flatMap((party) => {
    const reach = isAdministrator(actor) ? 'anyone' : reachOf(rules, partyOf(actor), party);
    if (reach === 'nobody') return [];

    return reach === 'anyone'
      ? isOfParty(party)
      : sql<SqlBool>`(${isOfParty(party)} and ${sharesClassWith(actor.id, todayAt(context, actor))})`;
  });

  return peopleNamed(context, actor, search)
    .clearSelect()
    .select('id')
    .where('id', '!=', actor.id)
    .where('joinedAt', 'is not', null)
    .where('archivedOn', 'is', null)
    .where('barred', 'is', null)
    .where(({ or }) => or(allowed));
}

export async function findContacts(context: Context, actor: Actor, search = ''): Promise<Contact[]> {
  const rows = await (await selectContacts(context, actor, search)).orderBy('sortKey').limit(MATCHES).execute();
  const people = await peopleByIds(
    context,
    actor,
    rows.map(({ id }) => id),
  );

  return sortByName(people).map((person) => ({ ...person, party: partyOf(person) }));
}

async function rulesAllow(context: Context, actor: Actor, personIds: readonly string[]): Promise<boolean> {
  if (personIds.length === 0) return true;

  const found = await (await selectContacts(context, actor)).where('id', 'in', personIds).execute();

  return found.length === personIds.length;
}

/** Those of these people who have blocked the actor. Nobody blocks an administrator. */
export async function blockersAmong({ db }: Context, actor: Actor, personIds: readonly string[]): Promise<string[]> {
  if (isAdministrator(actor) || personIds.length === 0) return [];

  const rows = await db
    .selectFrom('blocks')
    .select('personId')
    .where('personId', 'in', personIds)
    .where('blockedId', '=', actor.id)
    .execute();

  return rows.map(({ personId }) => personId);
}

export async function mayAddress(context: Context, actor: Actor, personIds: readonly string[]): Promise<boolean> {
  return (await rulesAllow(context, actor, personIds)) && (await blockersAmong(context, actor, personIds)).length === 0;
}

/** Whoever may be written to may answer. */
export async function mayAnswer(context: Context, actor: Actor, personId: string): Promise<boolean> {
  const [other] = await peopleByIds(context, actor, [personId]);
  if (!other || (await blockersAmong(context, actor, [personId])).length > 0) return false;

  return rulesAllow(context, { kind: 'person', id: personId, roles: other.roles, site: actor.site }, [actor.id]);
}
