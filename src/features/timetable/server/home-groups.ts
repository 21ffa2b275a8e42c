import { type Actor, requireRole, STAFF, SUPERVISORS } from '#core/actor';
import { compareNaturally } from '#core/natural-order';
import { fold } from '#core/text';
import { type Context, newId, transaction } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import { type HomeGroup, type HomeGroupDetails, type SchoolYear, timetableProblem } from '../domain';
import { readStructure, requirePeriodsFor } from './structure';
import { editableYear } from './years';

export type EditableGroup = HomeGroup & { year: SchoolYear };

export async function homeGroupsOf({ db }: Context, yearId: string): Promise<HomeGroup[]> {
  const rows = await db.selectFrom('homeGroups').selectAll().where('yearId', '=', yearId).orderBy('id').execute();

  return rows.sort((a, b) => compareNaturally(a.name, b.name) || compareNaturally(a.level, b.level));
}

export async function requireHomeGroup({ db }: Context, actor: Actor, id: string): Promise<HomeGroup> {
  requireRole(actor, STAFF);

  const group = await db
    .selectFrom('homeGroups')
    .innerJoin('schoolYears', 'schoolYears.id', 'yearId')
    .selectAll('homeGroups')
    .where('homeGroups.id', '=', id)
    .where('siteId', '=', actor.site.id)
    .executeTakeFirst();
  if (!group) throw timetableProblem('home-group-not-found');

  return group;
}

/** The transaction for a change within a home group: it takes a supervisor, and an open year. */
export function changeHomeGroup<Result>(
  context: Context,
  actor: Actor,
  id: string,
  work: (context: Context, group: EditableGroup) => Promise<Result>,
): Promise<Result> {
  return transaction(context, async (context) => {
    requireRole(actor, SUPERVISORS);

    const group = await requireHomeGroup(context, actor, id);

    return work(context, { ...group, year: await editableYear(context, actor, group.yearId) });
  });
}

async function storeGroup(context: Context, actor: Actor, group: HomeGroup, before?: HomeGroup): Promise<HomeGroup> {
  const { plans, shifts } = await readStructure(context, actor);
  const plan = plans.find(({ id, archived }) => id === group.planId && (!archived || id === before?.planId));
  const shift = shifts.find(({ id, archived }) => id === group.shiftId && (!archived || id === before?.shiftId));
  if (!plan) throw timetableProblem('study-plan-not-found');
  if (!shift) throw timetableProblem('shift-not-found');

  const keyOf = ({ planId, shiftId, level, name }: HomeGroup): string => fold([planId, shiftId, level, name].join('|'));
  const others = (await homeGroupsOf(context, group.yearId)).filter(({ id }) => id !== group.id);
  if (others.some((other) => keyOf(other) === keyOf(group)))
    throw timetableProblem('timetable-name-taken', { name: group.name });

  await requirePeriodsFor(context, 'homeGroups.id', group.id, shift.periods);
  await upsert(context.db, 'homeGroups', 'id', group);

  return group;
}

export function createHomeGroup(
  context: Context,
  actor: Actor,
  yearId: string,
  { planId, shiftId, name, level }: HomeGroupDetails,
): Promise<HomeGroup> {
  return transaction(context, async (context) => {
    await editableYear(context, actor, yearId);

    return storeGroup(context, actor, { id: newId(), yearId, planId, shiftId, name, level });
  });
}

export function updateHomeGroup(
  context: Context,
  actor: Actor,
  id: string,
  details: HomeGroupDetails,
): Promise<HomeGroup> {
  return changeHomeGroup(context, actor, id, (context, before) =>
    storeGroup(context, actor, { ...details, id, yearId: before.yearId }, before),
  );
}

export function removeHomeGroup(context: Context, actor: Actor, id: string): Promise<void> {
  return changeHomeGroup(context, actor, id, async ({ db }) => {
    for (const table of ['homeGroupMembers', 'homeGroupClasses'] as const) {
      const row = await db.selectFrom(table).select('homeGroupId').where('homeGroupId', '=', id).executeTakeFirst();
      if (row) throw timetableProblem('home-group-in-use');
    }

    await db.deleteFrom('homeGroups').where('id', '=', id).execute();
  });
}
