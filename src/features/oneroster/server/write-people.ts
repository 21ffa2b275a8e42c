import type { Actor, Role } from '#core/actor';
import { worksHere } from '#core/actor';
import { unique } from '#core/collections';
import { withdrawPassword } from '#features/accounts/server';
import type { Person, PersonDetails } from '#features/people/domain';
import { grantRoles, insertPeople, writeDetails } from '#features/people/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';

export type PersonLink = Tables['sourcedPeople'];
export type Named = PersonDetails & { name: string };

export interface PersonChange {
  link: PersonLink;
  details: Named;
  roles: Role[];
  known?: Person;
  isAdopted: boolean;
  isBack: boolean;
}

export function saveLinks({ db }: Context, links: PersonLink[]): Promise<unknown> {
  return db
    .insertInto('sourcedPeople')
    .values(links)
    .onConflict((conflict) =>
      conflict.columns(['siteId', 'sourceId']).doUpdateSet(({ ref }) => ({
        personId: ref('excluded.personId'),
        isGone: ref('excluded.isGone'),
        agents: ref('excluded.agents'),
      })),
    )
    .execute();
}

export async function writePeople(context: Context, actor: Actor, batch: PersonChange[]): Promise<void> {
  const newcomers = batch.filter(({ known }) => !known);
  await insertPeople(
    context,
    actor,
    newcomers.map(({ link, details }) => ({ ...details, id: link.personId })),
    [],
  );

  for (const { known, details, roles, isAdopted, isBack } of batch) {
    if (!known) continue;

    await writeDetails(context, known.id, details);
    if (isBack) await context.db.updateTable('people').set({ archivedOn: null }).where('id', '=', known.id).execute();
    // Any teacher can add a student under an id and use the invitation. That must not carry them into another's role.
    if (isAdopted && !worksHere(known) && roles.some((role) => role !== 'student' && !known.roles.includes(role)))
      await withdrawPassword(context, known.id);
  }

  for (const role of unique(batch.flatMap(({ roles }) => roles)))
    await grantRoles(
      context,
      batch.filter(({ roles }) => roles.includes(role)).map(({ link }) => link.personId),
      [role],
    );
  await saveLinks(
    context,
    batch.map(({ link }) => link),
  );
}
