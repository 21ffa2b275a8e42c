import { type Actor, ROLES, type Role, worksHere } from '#core/actor';
import { accountFor, withdrawPassword } from '#features/accounts/server';
import type { Person } from '#features/people/domain';
import { createPerson, isLastAdministrator, peopleByEmail, personAtSite, replaceRoles } from '#features/people/server';
import { changeSite, commandLineActor } from '#features/sites/server';
import { audit } from '#platform/server/audit';
import type { Context } from '#platform/server/context';
import { addressIn, namesIn, rolesIn, signOnProblem } from '../domain';
import type { Claims } from './protocol';
import type { StoredProvider } from './providers';

async function personFor(
  context: Context,
  actor: Actor,
  provider: StoredProvider,
  claims: Claims,
  email: string,
): Promise<Person> {
  const identities = context.db.selectFrom('identities').select('personId').where('providerId', '=', provider.id);
  const linked = await identities.where('subject', '=', claims.sub).executeTakeFirst();
  if (linked) return personAtSite(context, actor, linked.personId);

  const [known, another] = await peopleByEmail(context, actor, email);

  // An address that was given to someone new must not open its last holder's records.
  const isTaken = known && (await identities.where('personId', '=', known.id).executeTakeFirst());
  if (another || isTaken || (!known && !provider.addsPeople)) throw signOnProblem('address-unknown', { email });

  const details = { ...namesIn(claims, email), email, externalId: null, username: null };
  const person = known ?? (await createPerson(context, actor, details, ['student']));

  await context.db
    .insertInto('identities')
    .values({ providerId: provider.id, subject: claims.sub, personId: person.id })
    .execute();

  return person;
}

async function followRoles(context: Context, actor: Actor, person: Person, claimed: Role[]): Promise<void> {
  // The school links guardians to children, which a provider of staff accounts doesn't know of.
  const roles = ROLES.filter((role) => claimed.includes(role) || (role === 'guardian' && person.roles.includes(role)));
  if (roles.join() === person.roles.join()) return;
  if (!roles.includes('administrator') && (await isLastAdministrator(context, actor.site.id, person.id))) return;

  // Any teacher can add a student under this address and use the invitation. That must not carry them into staff.
  if (worksHere({ roles }) && !worksHere(person)) await withdrawPassword(context, person.id);

  await changeSite(context, actor, (context) => replaceRoles(context, person.id, roles));
  await audit(context, [
    {
      siteId: actor.site.id,
      actorKind: 'server',
      action: 'PUT /people/:id/roles',
      subjectId: person.id,
      detail: `roles=${roles}`,
    },
  ]);
}

/** Inside a transaction: the account of whoever the provider vouched for, made now if they had none. */
export async function recognise(context: Context, provider: StoredProvider, claims: Claims): Promise<string> {
  const email = addressIn(claims, provider);
  const actor = await commandLineActor(context, provider.siteId);
  const person = await personFor(context, actor, provider, claims, email);

  const roles = rolesIn(claims, provider);
  if (roles) await followRoles(context, actor, person, roles);

  return accountFor(context, person.id, email);
}
