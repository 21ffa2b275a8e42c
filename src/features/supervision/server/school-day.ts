import { type Actor, requireRole, STAFF } from '#core/actor';
import { byId, unique } from '#core/collections';
import { compareNaturally } from '#core/natural-order';
import type { Day } from '#core/time';
import { teachersOf } from '#features/classes/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { periodAt, type SchoolDay, type SchoolDays, schoolDayOf } from '../domain';
import { sessionsBetween } from './site-sessions';

async function readStructure(
  { db }: Context,
  { site }: Actor,
  firstDay: Day,
  lastDay: Day,
): Promise<Pick<SchoolDays, 'plans' | 'shifts' | 'groups'>> {
  const groups = await db
    .selectFrom('homeGroups')
    .innerJoin('schoolYears', 'schoolYears.id', 'yearId')
    .selectAll('homeGroups')
    .select(['firstDay', 'lastDay'])
    .where('schoolYears.siteId', '=', site.id)
    .where('firstDay', '<=', lastDay)
    .where('lastDay', '>=', firstDay)
    .execute();
  const plans = await db
    .selectFrom('studyPlans')
    .select(['id', 'name'])
    .where('siteId', '=', site.id)
    .orderBy('name')
    .execute();
  const shifts = await db
    .selectFrom('shifts')
    .select(['id', 'name'])
    .where('siteId', '=', site.id)
    .orderBy('name')
    .execute();
  const periods = await inBatches(
    shifts.map(({ id }) => id),
    (ids) => db.selectFrom('periods').selectAll().where('shiftId', 'in', ids).orderBy('starts').execute(),
  );

  return {
    plans,
    shifts: shifts.map((shift) => ({ ...shift, periods: periods.filter(({ shiftId }) => shiftId === shift.id) })),
    groups: groups.sort((a, b) => compareNaturally(a.name, b.name)),
  };
}

/** The caller has checked rights. */
export async function readSchoolDays(context: Context, actor: Actor, firstDay: Day, lastDay: Day): Promise<SchoolDays> {
  const { db } = context;
  const structure = await readStructure(context, actor, firstDay, lastDay);
  const rows = await inBatches(
    structure.groups.map(({ id }) => id),
    (ids) =>
      db
        .selectFrom('homeGroupClasses')
        .innerJoin('classes', 'classes.id', 'classId')
        .leftJoin('courses', 'courses.id', 'courseId')
        .select(['classes.id', 'classes.name', 'courses.name as subject', 'homeGroupId'])
        .where('homeGroupId', 'in', ids)
        .where('classes.archivedAt', 'is', null)
        .orderBy('classes.name')
        .execute(),
  );
  const teachers = await teachersOf(
    context,
    rows.map(({ id }) => id),
  );
  const classes = rows.map((row) => ({
    ...row,
    subject: row.subject ?? row.name,
    teachers: teachers.get(row.id) ?? [],
  }));

  const [classById, groups, shifts] = [byId(classes), byId(structure.groups), byId(structure.shifts)];
  const sessions = await sessionsBetween(context, actor, firstDay, lastDay);
  const labGroups = byId(
    await inBatches(unique(sessions.flatMap(({ groupId }) => groupId ?? [])), (ids) =>
      db.selectFrom('classGroups').select(['id', 'name']).where('id', 'in', ids).execute(),
    ),
  );

  const lessons = sessions.flatMap(({ id, classId, groupId, day, time, ...session }) => {
    const shift = shifts.get(groups.get(classById.get(classId)?.homeGroupId ?? '')?.shiftId ?? '');
    // A session that was added by hand belongs to the period that it starts in.
    const period = shift && (session.period ?? periodAt(shift.periods, time)?.number);

    return period === undefined
      ? []
      : { id, classId, day, period, groupName: labGroups.get(groupId ?? '')?.name ?? null };
  });

  return { ...structure, classes, lessons };
}

export async function readSchoolDay(context: Context, actor: Actor): Promise<SchoolDay> {
  requireRole(actor, STAFF);
  const today = todayAt(context, actor);

  return schoolDayOf(await readSchoolDays(context, actor, today, today), today);
}
