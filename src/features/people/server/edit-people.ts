import { type Actor, ADMINISTRATORS, isAdministrator, type Role, requireRole, STAFF, worksHere } from '#core/actor';
import { changeSite } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { displayName, mayChangeEmail, type Person, type PersonDetails, peopleProblem } from '../domain';
import { editablePerson, type TaughtPeople } from './access';
import { type Confirm, personAtSite } from './standing';
import { insertPeople, type NamedDetails, selectPeople, writeDetails } from './store';

async function checked(context: Context, actor: Actor, details: PersonDetails, ownId = ''): Promise<NamedDetails> {
  const name = displayName(details);
  if (!name) throw peopleProblem('name-required');

  const { externalId, username } = details;
  const others = selectPeople(context, actor).where('id', '!=', ownId);

  const sameId = externalId && (await others.where('externalId', '=', externalId).executeTakeFirst());
  if (sameId) throw peopleProblem('external-id-taken', { externalId, name: sameId.name });

  const sameUsername = username && (await others.where('username', '=', username.toLowerCase()).executeTakeFirst());
  if (sameUsername) throw peopleProblem('person-username-taken', { username, name: sameUsername.name });

  return { ...details, name };
}

export function createPerson(
  context: Context,
  actor: Actor,
  details: PersonDetails,
  roles: readonly Role[],
): Promise<Person> {
  return transaction(context, async (context) => {
    requireRole(actor, worksHere({ roles }) ? ADMINISTRATORS : STAFF);
    const [id = ''] = await insertPeople(context, actor, [await checked(context, actor, details)], roles);

    return personAtSite(context, actor, id);
  });
}

export async function addPerson(
  context: Context,
  actor: Actor,
  { roles, password, ...details }: PersonDetails & { roles: readonly Role[]; password?: string },
  confirm: Confirm,
): Promise<Person> {
  if (isAdministrator({ roles })) await confirm(context, actor, password);

  return createPerson(context, actor, details, roles);
}

export async function updatePerson(
  context: Context,
  actor: Actor,
  id: string,
  { password, ...details }: PersonDetails & { password?: string },
  { taught: taughtPeople, confirm }: { taught: TaughtPeople; confirm: Confirm },
): Promise<Person> {
  const before = await editablePerson(context, actor, id, taughtPeople);
  if (before.hasAccount && details.email !== before.email && isAdministrator(actor))
    await confirm(context, actor, password);

  return changeSite(context, actor, async (context) => {
    const person = await editablePerson(context, actor, id, taughtPeople);
    if (details.email !== person.email && !mayChangeEmail(actor, person)) throw peopleProblem('email-locked');

    await writeDetails(context, id, await checked(context, actor, details, id));

    return personAtSite(context, actor, id);
  });
}
