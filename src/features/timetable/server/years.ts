import { type Actor, requireRole, STAFF, SUPERVISORS } from '#core/actor';
import { fold } from '#core/text';
import { daysBetween } from '#core/time';
import { overlap } from '#features/classes/domain';
import { requireDaysInOrder } from '#features/sites/domain';
import { type Context, newId, transaction } from '#platform/server/context';
import { MAX_YEAR_DAYS, type SchoolYear, timetableProblem, type YearDetails } from '../domain';

export async function listYears(context: Context, actor: Actor): Promise<SchoolYear[]> {
  requireRole(actor, STAFF);

  const rows = await context.db
    .selectFrom('schoolYears')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .orderBy('firstDay')
    .execute();

  return rows.map(({ id, name, firstDay, lastDay, closedAt }) => ({
    id,
    name,
    firstDay,
    lastDay,
    closed: closedAt !== null,
  }));
}

export async function requireYear(context: Context, actor: Actor, id: string): Promise<SchoolYear> {
  const year = (await listYears(context, actor)).find((one) => one.id === id);
  if (!year) throw timetableProblem('school-year-not-found');

  return year;
}

/** Every change within a year passes through here. */
export async function editableYear(context: Context, actor: Actor, id: string): Promise<SchoolYear> {
  requireRole(actor, SUPERVISORS);

  const year = await requireYear(context, actor, id);
  if (year.closed) throw timetableProblem('school-year-closed', { name: year.name });

  return year;
}

export function requireRoomForYear(others: readonly SchoolYear[], details: YearDetails): void {
  requireDaysInOrder(details.firstDay, details.lastDay);
  if (daysBetween(details.firstDay, details.lastDay) > MAX_YEAR_DAYS) throw timetableProblem('school-year-too-long');

  const overlapped = others.find((other) => overlap(other, details));
  if (overlapped) throw timetableProblem('school-year-overlaps', { name: overlapped.name });
  if (others.some((other) => fold(other.name) === fold(details.name)))
    throw timetableProblem('timetable-name-taken', { name: details.name });
}

/** Adds a school year, or changes the one with this id. */
export function saveYear(
  context: Context,
  actor: Actor,
  { name, firstDay, lastDay }: YearDetails,
  id?: string,
): Promise<SchoolYear> {
  return transaction(context, async (context) => {
    requireRole(actor, SUPERVISORS);
    if (id) await editableYear(context, actor, id);

    const year = { id: id ?? newId(), name, firstDay, lastDay };
    requireRoomForYear(
      (await listYears(context, actor)).filter((other) => other.id !== id),
      year,
    );

    await context.db
      .insertInto('schoolYears')
      .values({ ...year, siteId: actor.site.id })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(year))
      .execute();

    return { ...year, closed: false };
  });
}

export function removeYear(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    await editableYear(context, actor, id);

    const group = await context.db.selectFrom('homeGroups').select('id').where('yearId', '=', id).executeTakeFirst();
    if (group) throw timetableProblem('school-year-in-use');

    await context.db.deleteFrom('schoolYears').where('id', '=', id).execute();
  });
}
