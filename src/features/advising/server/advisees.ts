import { type Actor, hasRole, isSupervisor, REGISTRARS, requireRole } from '#core/actor';
import { type Person, peopleProblem, sortByName } from '#features/people/domain';
import { ownPeople, peopleByIds, personAtSite, requireUnerased } from '#features/people/server';
import { type Context, transaction } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import type { Advice } from '../domain';

/** An advisor counts only while they have the role, and are here. */
export async function adviceFor({ db }: Context, personId: string): Promise<Advice> {
  const row = await db.selectFrom('advisees').selectAll().where('personId', '=', personId).executeTakeFirst();
  const advisor = await db
    .selectFrom('people')
    .innerJoin('roles', 'personId', 'id')
    .select(['id', 'name'])
    .where((one) => one.and({ id: row?.advisorId ?? '', role: 'advisor' as const, archivedOn: null }))
    .executeTakeFirst();

  return { advisor: advisor ?? null, projectConfirmedAt: row?.projectConfirmedAt ?? null };
}

/** The registrar stands in for any advisor, though nobody decides for themselves. */
export async function advisesOrRegisters(context: Context, actor: Actor, personId: string): Promise<boolean> {
  return (
    actor.id !== personId &&
    (hasRole(actor, REGISTRARS) || (await adviceFor(context, personId)).advisor?.id === actor.id)
  );
}

/** A student's whole file is read by them, their guardians, their advisor, supervisors and the registrar. */
export async function fileInReach(context: Context, actor: Actor, personId: string): Promise<Person> {
  const isInReach =
    isSupervisor(actor) ||
    (await ownPeople(context, actor)).includes(personId) ||
    (await advisesOrRegisters(context, actor, personId));
  if (!isInReach) throw peopleProblem('person-not-found');

  return personAtSite(context, actor, personId);
}

export async function adviseesOf(context: Context, actor: Actor): Promise<Person[]> {
  if (!hasRole(actor, ['advisor'])) return [];

  const rows = await context.db.selectFrom('advisees').select('personId').where('advisorId', '=', actor.id).execute();
  const people = await peopleByIds(
    context,
    actor,
    rows.map(({ personId }) => personId),
  );

  return sortByName(people.filter(({ archived }) => !archived));
}

export function assignAdvisor(
  context: Context,
  actor: Actor,
  personIds: readonly string[],
  advisorId: string | null,
): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, REGISTRARS);

    const students = await requireUnerased(context, actor, personIds);

    const advisor = advisorId && (await personAtSite(context, actor, advisorId));
    if (advisor && (!hasRole(advisor, ['advisor']) || personIds.includes(advisor.id)))
      throw peopleProblem('not-an-advisor', { name: advisor.name });

    await context.db
      .insertInto('advisees')
      .values(students.map(({ id }) => ({ personId: id, advisorId })))
      .onConflict((conflict) => conflict.column('personId').doUpdateSet({ advisorId }))
      .execute();
  });
}

export async function confirmProject(
  context: Context,
  actor: Actor,
  personId: string,
  isEligible: boolean,
): Promise<void> {
  if (!(await advisesOrRegisters(context, actor, personId))) throw peopleProblem('person-not-found');
  await personAtSite(context, actor, personId);

  const projectConfirmedAt = isEligible ? context.now() : null;

  await upsert(context.db, 'advisees', 'personId', { personId, projectConfirmedAt });
}
