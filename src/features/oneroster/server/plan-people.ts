import type { Actor, Role } from '#core/actor';
import { isAdministrator } from '#core/actor';
import { byId, chunks } from '#core/collections';
import { clipped } from '#core/fields';
import type { Person, PersonDetails } from '#features/people/domain';
import { displayName } from '#features/people/domain';
import { grantRoles, guardianshipsAt, peopleByIds } from '#features/people/server';
import type { Context } from '#platform/server/context';
import { newId } from '#platform/server/context';
import { oneRosterProblem } from '../domain';
import { registerOf, rolesByUser, usersHere } from './match-users';
import { paced, rest } from './pace';
import type { Plan } from './plan';
import { addCount, addSteps, allLinks, skipRow } from './plan';
import type { PlannedClasses } from './plan-classes';
import { planGuardians } from './plan-guardians';
import { isGoneFrom } from './read-bundle';
import { type Named, type PersonChange, type PersonLink, saveLinks, writePeople } from './write-people';

export interface PlannedPeople {
  /** By source id, as they will be. */
  links: Map<string, PersonLink>;
  roles: Map<string, Set<Role>>;
  goneIds: Set<string>;
  /** How many the source had here before. */
  total: number;
}

const FIELDS = ['givenName', 'familyName', 'externalId', 'email', 'phone', 'username'] as const;

/** What the source leaves empty stays. So does the address of an account where a signed-in person, unasked for their password, imports. */
function mergedDetails(actor: Actor, given: PersonDetails, known?: Person): Named {
  const keepsEmail = known?.hasAccount && (actor.kind === 'person' || isAdministrator(known));

  return {
    ...given,
    name: displayName(given),
    externalId: given.externalId ?? known?.externalId ?? null,
    email: keepsEmail ? known.email : (given.email ?? known?.email ?? null),
    phone: given.phone ?? known?.phone ?? null,
    username: given.username ?? known?.username ?? null,
  };
}

function planLeavers(plan: Plan, links: Map<string, PersonLink>, people: Map<string, Person>): Set<string> {
  const leavers = [...links.values()].filter(({ sourceId, isGone, personId }) => {
    const person = people.get(personId);

    return !isGone && person && !person.archived && !isAdministrator(person) && isGoneFrom(plan.bundle.users, sourceId);
  });
  for (const { personId } of leavers) plan.leaving.add(personId);

  addSteps(
    plan,
    leavers,
    async (context, batch) => {
      await context.db
        .updateTable('people')
        .set({ archivedOn: plan.today })
        .where(
          'id',
          'in',
          batch.map(({ personId }) => personId),
        )
        .execute();
      await saveLinks(
        context,
        batch.map((link) => ({ ...link, isGone: 1 })),
      );
    },
    'archived',
  );

  return new Set(
    [...links.values()]
      .filter(({ sourceId }) => isGoneFrom(plan.bundle.users, sourceId))
      .map(({ personId }) => personId),
  );
}

async function readState(
  context: Context,
  { actor }: Plan,
): Promise<{ people: Map<string, Person>; before: Map<string, PersonLink>; held: Set<string> }> {
  const [{ db }, siteId] = [context, actor.site.id];
  const ids = await db
    .selectFrom('people')
    .select('id')
    .where('siteId', '=', siteId)
    .where('erasedAt', 'is', null)
    .execute();
  const people: Person[] = [];
  for (const batch of chunks(ids, 1000)) {
    people.push(
      ...(await peopleByIds(
        context,
        actor,
        batch.map(({ id }) => id),
      )),
    );
    await rest();
  }

  const links = await allLinks(context, 'sourcedPeople', siteId);
  const guardians = await guardianshipsAt(context, siteId);

  return {
    people: byId(people),
    before: new Map(links.map((link) => [link.sourceId, link])),
    held: new Set(guardians.map(({ personId, guardianId }) => `${personId} ${guardianId}`)),
  };
}

export async function planPeople(context: Context, plan: Plan, classes: PlannedClasses): Promise<PlannedPeople> {
  const { actor, bundle } = plan;
  const { people, before, held } = await readState(context, plan);
  const [links, given] = [new Map(before), rolesByUser(bundle)];
  const roles = new Map([...people].map(([id, person]) => [id, new Set(person.roles)]));
  const users = usersHere(plan, classes, before.keys());
  const register = registerOf(
    [...people.values()],
    new Set([...before.values()].map(({ personId }) => personId)),
    users,
  );
  const changes: PersonChange[] = [];

  await paced(users, (user) => {
    const old = before.get(user.id);
    const wanted = [...(given.get(user.id) ?? [])];
    const known = old
      ? people.get(old.personId)
      : register.adopt(user, wanted.includes('guardian') && !wanted.includes('student'));
    if (!known && wanted.length === 0) return skipRow(plan, 'users', user, oneRosterProblem('bundle-row-role'));

    const link: PersonLink = {
      siteId: actor.site.id,
      sourceId: user.id,
      personId: known?.id ?? newId(),
      isGone: 0,
      agents: user.agents.join(),
    };
    const details = mergedDetails(actor, user.details, known);
    for (const [field, column] of [
      ['externalId', 'identifier'],
      ['username', 'username'],
    ] as const) {
      if (!details[field] || register.claim(field, details[field], link.personId)) continue;

      details[field] = known?.[field] ?? null;
      skipRow(plan, 'users', user, oneRosterProblem('bundle-row-taken', { column }));
    }

    // Where the source has no other, its own id is what the school knows them by.
    const ownId = clipped(user.id, 120);
    if (!details.externalId && register.claim('externalId', ownId, link.personId)) details.externalId = ownId;

    links.set(user.id, link);
    roles.set(link.personId, new Set([...(known?.roles ?? []), ...wanted]));

    const isBack = old ? old.isGone === 1 : known?.archived === true && !isAdministrator(known);
    const differs =
      !known ||
      isBack ||
      FIELDS.some((field) => details[field] !== known[field]) ||
      wanted.some((role) => !known.roles.includes(role));
    if (differs) addCount(plan, known ? 'changed' : 'people');
    if (differs || old?.agents !== link.agents)
      changes.push({ link, details, roles: wanted, known, isAdopted: !old, isBack });
  });
  addSteps(plan, changes, (context, batch) => writePeople(context, actor, batch));

  // A delta can give a role to someone who is not among its users.
  for (const [sourceId, { personId }] of before) {
    const gained = bundle.users.items.has(sourceId)
      ? []
      : [...(given.get(sourceId) ?? [])].filter((role) => !roles.get(personId)?.has(role));
    for (const role of gained) roles.get(personId)?.add(role);
    if (gained.length > 0) plan.steps.push((context) => grantRoles(context, [personId], gained));
  }
  planGuardians(plan, before, { links, roles }, held);

  return {
    links,
    roles,
    goneIds: planLeavers(plan, before, people),
    total: [...before.values()].filter(({ isGone }) => !isGone).length,
  };
}
