import type { Actor } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import { addDays, type Day } from '#core/time';
import type { Person, PersonDetails } from '#features/people/domain';
import { createPerson, grantRoles, requirePeople } from '#features/people/server';
import { requireDaysInOrder } from '#features/sites/domain';
import { todayAt } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import { inBatches, insertAll } from '#platform/server/database';
import { classProblem, type EnrolmentDays, overlap } from '../domain';
import { changeClass, joiningTopic } from './change-class';

export async function requireEnrollable(context: Context, actor: Actor, ids: readonly string[]): Promise<void> {
  const people = await requirePeople(context, actor, ids);

  const archived = people.find((person) => person.archived);
  if (archived) throw classProblem('person-archived', { name: archived.name });
}

async function setLastDay(context: Context, ids: readonly string[], lastDay: Day | null): Promise<void> {
  await inBatches(ids, (batch) =>
    context.db.updateTable('enrolments').set({ lastDay }).where('id', 'in', batch).execute(),
  );
}

/** A class's first people have no start date, since a list is often imported after the term began. */
export function enrol(
  context: Context,
  actor: Actor,
  classId: string,
  { personIds, since }: { personIds: readonly string[]; since?: Day },
): Promise<void> {
  return changeClass(context, actor, classId, async (context) => {
    const ids = unique(personIds);
    await requireEnrollable(context, actor, ids);

    const stays = await context.db
      .selectFrom('enrolments')
      .selectAll()
      .where((builder) => builder.and({ classId, groupId: null }))
      .orderBy('firstDay', (order) => order.nullsFirst())
      .execute();
    const firstDay = since ?? (stays.length > 0 ? todayAt(context, actor) : null);
    const staysOf = groupBy(stays, (stay) => stay.personId);

    // Someone who is back without having missed a day simply stays on.
    const continued = ids
      .flatMap((id) => staysOf.get(id)?.at(-1) ?? [])
      .filter((stay) => overlap(stay, { firstDay: firstDay && addDays(firstDay, -1), lastDay: null }));
    const continuing = new Set(continued.map((stay) => stay.personId));
    const joining = ids.filter((id) => !continuing.has(id));

    await setLastDay(
      context,
      continued.map((stay) => stay.id),
      null,
    );
    await insertAll(
      context.db,
      'enrolments',
      joining.map((personId) => ({ id: newId(), classId, personId, firstDay })),
    );
    await grantRoles(context, ids, ['student']);

    for (const id of joining) context.live.announce(joiningTopic(id));
  });
}

export function enrolNewPerson(
  context: Context,
  actor: Actor,
  classId: string,
  { since, ...details }: PersonDetails & { since?: Day },
): Promise<Person> {
  return changeClass(context, actor, classId, async (context) => {
    const person = await createPerson(context, actor, details, ['student']);
    await enrol(context, actor, classId, { personIds: [person.id], since });

    return person;
  });
}

/** By default today is these members' last day, so that a mark that they got today still counts. */
export function endEnrolments(
  context: Context,
  actor: Actor,
  classId: string,
  personIds: readonly string[],
  lastDay: Day = todayAt(context, actor),
): Promise<void> {
  return changeClass(context, actor, classId, async (context) => {
    // An enrolment that has not begun would otherwise end before it starts.
    await inBatches(personIds, (batch) =>
      context.db
        .deleteFrom('enrolments')
        .where('classId', '=', classId)
        .where('personId', 'in', batch)
        .where('firstDay', '>', lastDay)
        .execute(),
    );

    const running = await inBatches(personIds, (batch) =>
      context.db
        .selectFrom('enrolments')
        .select('id')
        .where((builder) => builder.and({ classId, groupId: null }))
        .where('personId', 'in', batch)
        .where(({ eb, or }) => or([eb('lastDay', 'is', null), eb('lastDay', '>', lastDay)]))
        .execute(),
    );

    await setLastDay(
      context,
      running.map((stay) => stay.id),
      lastDay,
    );
  });
}

export async function setEnrolmentDays(context: Context, actor: Actor, id: string, days: EnrolmentDays): Promise<void> {
  const stay = await context.db.selectFrom('enrolments').selectAll().where('id', '=', id).executeTakeFirst();
  if (!stay) throw classProblem('class-not-found');

  await changeClass(context, actor, stay.classId, async ({ db }) => {
    requireDaysInOrder(days.firstDay, days.lastDay);

    const others = await db
      .selectFrom('enrolments')
      .select(['firstDay', 'lastDay'])
      .where((builder) => builder.and({ classId: stay.classId, personId: stay.personId }))
      .where('groupId', stay.groupId === null ? 'is' : 'is not', null)
      .where('id', '!=', id)
      .execute();
    if (others.some((other) => overlap(other, days))) throw classProblem('enrolments-overlap');

    await db.updateTable('enrolments').set(days).where('id', '=', id).execute();
  });
}
