import { type Actor, isSupervisor } from '#core/actor';
import { taughtPeople } from '#features/classes/server';
import type { Person } from '#features/people/domain';
import { ownPeople, personAtSite, visiblePerson } from '#features/people/server';
import type { Context } from '#platform/server/context';

/** The student, their guardians and supervisors see all of a record, and a teacher only part. Anyone else finds nobody. */
export async function studentInReach(
  context: Context,
  actor: Actor,
  personId: string,
): Promise<{ person: Person; seesAll: boolean }> {
  const seesAll = isSupervisor(actor) || (await ownPeople(context, actor)).includes(personId);

  return {
    seesAll,
    person: await (seesAll
      ? personAtSite(context, actor, personId)
      : visiblePerson(context, actor, personId, taughtPeople)),
  };
}
