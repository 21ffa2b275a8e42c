import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import type { Day } from '#core/time';
import { overlap } from '#features/classes/domain';
import { endEnrolments } from '#features/classes/server';
import { sortByName } from '#features/people/domain';
import type { Context } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import type { HomeGroupMember } from '../domain';
import { classesIn } from './lessons';

// Reads and writes of memberships for commands that have already checked the actor's rights.

export type Stay = Tables['homeGroupMembers'] &
  Pick<Tables['people'], 'name' | 'givenName' | 'familyName' | 'externalId' | 'archivedOn'>;

/** Oldest first. Archiving a person ends their stay, as it does their enrolments. */
export async function staysIn({ db }: Context, column: 'homeGroupId' | 'yearId', id: string): Promise<Stay[]> {
  const rows = await db
    .selectFrom('homeGroupMembers')
    .innerJoin('homeGroups', 'homeGroups.id', 'homeGroupId')
    .innerJoin('people', 'people.id', 'personId')
    .selectAll('homeGroupMembers')
    .select(['people.name', 'givenName', 'familyName', 'externalId', 'archivedOn'])
    .where(column, '=', id)
    .orderBy('firstDay', (order) => order.nullsFirst())
    .execute();

  return rows.map((row) => ({ ...row, lastDay: [row.lastDay, row.archivedOn].filter(Boolean).sort()[0] ?? null }));
}

export function coversDay(stay: Pick<Stay, 'firstDay' | 'lastDay'>, day: Day): boolean {
  return overlap(stay, { firstDay: day, lastDay: day });
}

/** Everyone who was ever in the group, by family name. Those who are in it on that day have a list number. */
export async function numberedMembers(context: Context, homeGroupId: string, day: Day): Promise<HomeGroupMember[]> {
  const staysOf = groupBy(await staysIn(context, 'homeGroupId', homeGroupId), (stay) => stay.personId);
  const people = [...staysOf].map(([id, stays]) => ({
    ...((stays.find((stay) => coversDay(stay, day)) ?? stays.at(-1)) as Stay),
    id,
  }));
  let count = 0;

  return sortByName(people).map(({ id, name, externalId, firstDay, lastDay }) => ({
    ...{ id, name, externalId, firstDay, lastDay },
    number: coversDay({ firstDay, lastDay }, day) ? ++count : null,
  }));
}

/** Ends stays in the group and its classes. One that would not have begun by then is removed. */
export async function endStays(
  context: Context,
  actor: Actor,
  homeGroupId: string,
  personIds: readonly string[],
  lastDay: Day,
): Promise<void> {
  if (personIds.length === 0) return;

  await inBatches(personIds, async (batch) => {
    const theirs = context.db
      .selectFrom('homeGroupMembers')
      .select('id')
      .where('homeGroupId', '=', homeGroupId)
      .where('personId', 'in', batch);

    await context.db.deleteFrom('homeGroupMembers').where('id', 'in', theirs).where('firstDay', '>', lastDay).execute();

    return context.db
      .updateTable('homeGroupMembers')
      .set({ lastDay })
      .where('id', 'in', theirs)
      .where(({ eb, or }) => or([eb('lastDay', 'is', null), eb('lastDay', '>', lastDay)]))
      .execute();
  });

  for (const { id } of await classesIn(context, 'homeGroups.id', homeGroupId))
    await endEnrolments(context, actor, id, personIds, lastDay);
}
