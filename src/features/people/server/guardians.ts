import { type Actor, requireRole, STAFF, SUPERVISORS } from '#core/actor';
import { type Context, transaction } from '#platform/server/context';
import { type Person, type PersonDetails, peopleProblem, sortByName } from '../domain';
import { type TaughtPeople, visiblePerson } from './access';
import { createPerson } from './edit-people';
import { personAtSite, requirePeople } from './standing';
import { peopleByIds } from './store';

/** A link counts only while its guardian has the role. */
export async function guardiansOf({ db }: Context, personId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('guardianships')
    .innerJoin('roles', 'roles.personId', 'guardianId')
    .select('guardianId')
    .where('guardianships.personId', '=', personId)
    .where('role', '=', 'guardian')
    .execute();

  return rows.map(({ guardianId }) => guardianId);
}

export function guardianshipsAt({ db }: Context, siteId: string): Promise<{ personId: string; guardianId: string }[]> {
  return db
    .selectFrom('guardianships')
    .innerJoin('people', 'people.id', 'personId')
    .select(['personId', 'guardianId'])
    .where('siteId', '=', siteId)
    .execute();
}

export async function childrenOf(context: Context, actor: Actor): Promise<Person[]> {
  if (!actor.roles.includes('guardian')) return [];

  const rows = await context.db
    .selectFrom('guardianships')
    .select('personId')
    .where('guardianId', '=', actor.id)
    .execute();

  return sortByName(
    await peopleByIds(
      context,
      actor,
      rows.map(({ personId }) => personId),
    ),
  );
}

/** Those whom the actor speaks for: themselves and their children. */
export async function ownPeople(context: Context, actor: Actor): Promise<string[]> {
  return [actor, ...(await childrenOf(context, actor))].map(({ id }) => id);
}

export async function listGuardians(
  context: Context,
  actor: Actor,
  personId: string,
  taught: TaughtPeople,
): Promise<Person[]> {
  requireRole(actor, STAFF);
  await visiblePerson(context, actor, personId, taught);

  return sortByName(await peopleByIds(context, actor, await guardiansOf(context, personId)));
}

export function setGuardians(context: Context, actor: Actor, personId: string, ids: readonly string[]): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, SUPERVISORS);
    if ((await personAtSite(context, actor, personId)).erased) throw peopleProblem('person-erased');

    const guardians = await requirePeople(context, actor, ids);

    const unfit = guardians.find(({ id, roles }) => id === personId || !roles.includes('guardian'));
    if (unfit) throw peopleProblem('not-a-guardian', { name: unfit.name });

    await context.db.deleteFrom('guardianships').where('personId', '=', personId).execute();
    for (const { id: guardianId } of guardians)
      await context.db.insertInto('guardianships').values({ personId, guardianId }).execute();
  });
}

export function addGuardian(context: Context, actor: Actor, personId: string, details: PersonDetails): Promise<Person> {
  return transaction(context, async (context) => {
    const guardian = await createPerson(context, actor, details, ['guardian']);
    await setGuardians(context, actor, personId, [...(await guardiansOf(context, personId)), guardian.id]);

    return guardian;
  });
}
