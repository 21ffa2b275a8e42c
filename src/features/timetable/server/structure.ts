import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { groupBy } from '#core/collections';
import { fold } from '#core/text';
import { type Context, newId, transaction } from '#platform/server/context';
import { insertAll, upsert } from '#platform/server/database';
import {
  inTimeOrder,
  type Period,
  type PlanDetails,
  requireSoundPeriods,
  type Shift,
  type ShiftDetails,
  type Structure,
  type StudyPlan,
  timetableProblem,
} from '../domain';
import { selectSlots } from './lessons';
import { listYears } from './years';

const NOT_FOUND = { studyPlans: 'study-plan-not-found', shifts: 'shift-not-found' } as const;

type NamedTable = keyof typeof NOT_FOUND;

async function listNamed({ db }: Context, actor: Actor, table: NamedTable): Promise<StudyPlan[]> {
  const rows = await db.selectFrom(table).selectAll().where('siteId', '=', actor.site.id).orderBy('id').execute();

  return rows.map(({ id, name, archivedAt }) => ({ id, name, archived: archivedAt !== null }));
}

export async function readStructure(context: Context, actor: Actor): Promise<Structure> {
  const years = await listYears(context, actor);
  const periods = await context.db
    .selectFrom('periods')
    .innerJoin('shifts', 'shifts.id', 'shiftId')
    .selectAll('periods')
    .where('siteId', '=', actor.site.id)
    .execute();
  const periodsOf = groupBy(inTimeOrder(periods), (period) => period.shiftId);

  const shifts = (await listNamed(context, actor, 'shifts')).map((shift) => ({
    ...shift,
    periods: (periodsOf.get(shift.id) ?? []).map(({ number, starts, ends }) => ({ number, starts, ends })),
  }));

  return { years, plans: await listNamed(context, actor, 'studyPlans'), shifts };
}

async function saveNamed(
  context: Context,
  actor: Actor,
  table: NamedTable,
  details: PlanDetails,
  id?: string,
): Promise<StudyPlan> {
  requireRole(actor, SUPERVISORS);

  const all = await listNamed(context, actor, table);
  const before = all.find((one) => one.id === id);
  if (id && !before) throw timetableProblem(NOT_FOUND[table]);

  const { name, archived = before?.archived ?? false } = details;
  if (all.some((other) => other !== before && fold(other.name) === fold(name)))
    throw timetableProblem('timetable-name-taken', { name });

  const row = { id: id ?? newId(), siteId: actor.site.id, name, archivedAt: archived ? context.now() : null };
  await upsert(context.db, table, 'id', row);

  return { id: row.id, name, archived };
}

/** Adds a study plan, or changes the one with this id. */
export function savePlan(context: Context, actor: Actor, details: PlanDetails, id?: string): Promise<StudyPlan> {
  return transaction(context, (context) => saveNamed(context, actor, 'studyPlans', details, id));
}

/** Refuses periods that would leave a lesson of an open year without a time. */
export async function requirePeriodsFor(
  { db }: Context,
  column: 'homeGroups.id' | 'homeGroups.shiftId',
  id: string,
  periods: readonly Period[],
): Promise<void> {
  const used = await selectSlots(db)
    .select(['homeGroups.name', 'period'])
    .where(column, '=', id)
    .where('closedAt', 'is', null)
    .execute();

  const lost = used.find(({ period }) => !periods.some(({ number }) => number === period));
  if (lost) throw timetableProblem('period-in-use', { name: lost.name, number: lost.period });
}

/** Adds a shift, or changes the one with this id. The periods given replace those that it had. */
export function saveShift(context: Context, actor: Actor, details: ShiftDetails, id?: string): Promise<Shift> {
  return transaction(context, async (context) => {
    const shift = await saveNamed(context, actor, 'shifts', details, id);
    const periods = inTimeOrder(details.periods);

    requireSoundPeriods(periods);
    await requirePeriodsFor(context, 'homeGroups.shiftId', shift.id, periods);

    await context.db.deleteFrom('periods').where('shiftId', '=', shift.id).execute();
    await insertAll(
      context.db,
      'periods',
      periods.map((period) => ({ ...period, shiftId: shift.id })),
    );

    return { ...shift, periods };
  });
}
