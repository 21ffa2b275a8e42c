import { type Actor, ADMINISTRATORS, isAdministrator, type Role, requireRole } from '#core/actor';
import { unique } from '#core/collections';
import { changeSite, todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { type Person, peopleProblem } from '../domain';
import { grantRoles, peopleByIds } from './store';

// What a person may do at a site: their roles, and whether they are archived or barred from signing in.

/** Asks a signed-in person to show that they are who holds the login. Accounts know how, and depend on people. */
export type Confirm = (context: Context, actor: Actor, password?: string) => Promise<void>;

export async function personAtSite(context: Context, actor: Actor, id: string): Promise<Person> {
  const [person] = await peopleByIds(context, actor, [id]);
  if (!person) throw peopleProblem('person-not-found');

  return person;
}

/** Each once. Refuses if any of them is not of the actor's site. */
export async function requirePeople(context: Context, actor: Actor, ids: readonly string[]): Promise<Person[]> {
  const people = await peopleByIds(context, actor, ids);
  if (people.length < unique(ids).length) throw peopleProblem('person-not-found');

  return people;
}

/** As `requirePeople`, for adding to their records: someone who was erased gets nothing new. */
export async function requireUnerased(context: Context, actor: Actor, ids: readonly string[]): Promise<Person[]> {
  const people = await requirePeople(context, actor, ids);
  if (people.some(({ erased }) => erased)) throw peopleProblem('person-not-found');

  return people;
}

/** Those who can sign in with the role. */
export async function holdersOf({ db }: Context, siteId: string, role: Role): Promise<string[]> {
  const rows = await db
    .selectFrom('roles')
    .innerJoin('people', 'people.id', 'personId')
    .select('id')
    .where('role', '=', role)
    .where('siteId', '=', siteId)
    .where('joinedAt', 'is not', null)
    .where('archivedOn', 'is', null)
    .where('barred', 'is', null)
    .execute();

  return rows.map(({ id }) => id);
}

export function administratorsAt(context: Context, siteId: string): Promise<string[]> {
  return holdersOf(context, siteId, 'administrator');
}

export async function isLastAdministrator(context: Context, siteId: string, id: string): Promise<boolean> {
  const [first, second] = await administratorsAt(context, siteId);

  return first === id && !second;
}

/** Inside the transaction that takes this person's access away, so that two administrators can't remove each other. */
export async function requireRemovable(context: Context, actor: Actor, id: string): Promise<void> {
  if (id === actor.id) throw peopleProblem('own-administration');
  if (await isLastAdministrator(context, actor.site.id, id)) throw peopleProblem('last-administrator');
}

export async function replaceRoles(context: Context, id: string, roles: readonly Role[]): Promise<void> {
  await context.db.deleteFrom('roles').where('personId', '=', id).execute();
  await grantRoles(context, [id], roles);
}

export async function setRoles(
  context: Context,
  actor: Actor,
  id: string,
  { roles, password }: { roles: readonly Role[]; password?: string },
  confirm: Confirm,
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  const administers = isAdministrator({ roles });
  if (isAdministrator(await personAtSite(context, actor, id)) !== administers && id !== actor.id)
    await confirm(context, actor, password);

  await changeSite(context, actor, async (context) => {
    if (!administers) await requireRemovable(context, actor, id);
    await replaceRoles(context, id, roles);
  });
}

export async function setArchived(
  context: Context,
  actor: Actor,
  id: string,
  { archived, password }: { archived: boolean; password?: string },
  confirm: Confirm,
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  const person = await personAtSite(context, actor, id);
  if (person.erased) throw peopleProblem('person-erased');
  if (person.archived === archived) return;
  if (isAdministrator(person) && id !== actor.id) await confirm(context, actor, password);

  await changeSite(context, actor, async (context) => {
    if (archived) await requireRemovable(context, actor, id);

    const archivedOn = archived ? todayAt(context, actor) : null;
    await context.db.updateTable('people').set({ archivedOn }).where('id', '=', id).execute();
  });
}

export async function bar({ db }: Context, id: string, barred: Tables['people']['barred']): Promise<void> {
  await db.updateTable('people').set({ barred }).where('id', '=', id).execute();
}

/** Where nobody has the role, administrators stand in. */
export async function officeOf(context: Context, siteId: string, role: Role): Promise<string[]> {
  const holders = await holdersOf(context, siteId, role);

  return holders.length > 0 ? holders : administratorsAt(context, siteId);
}
