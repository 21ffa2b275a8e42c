import { addDays, type Day } from '#core/time';
import { dayWithin } from '#features/timetable/domain';
import { numberedMembers } from '#features/timetable/server';
import type { Context } from '#platform/server/context';
import type { StudentCard } from '../domain';

interface Placement extends Pick<StudentCard, 'year' | 'homeGroup'> {
  planId: string | null;
}

/** The school year that had begun by that day, and the student's latest group in it. Without one, a year is 365 days. */
export async function placementOf(context: Context, siteId: string, personId: string, day: Day): Promise<Placement> {
  const { db } = context;
  const year = await db
    .selectFrom('schoolYears')
    .selectAll()
    .where('siteId', '=', siteId)
    .where('firstDay', '<=', day)
    .where('lastDay', '>', addDays(day, -365))
    .orderBy('firstDay', 'desc')
    .executeTakeFirst();
  if (!year) return { year: { name: null, firstDay: addDays(day, -364) }, homeGroup: null, planId: null };

  const group = await db
    .selectFrom('homeGroupMembers')
    .innerJoin('homeGroups', 'homeGroups.id', 'homeGroupId')
    .innerJoin('studyPlans', 'studyPlans.id', 'planId')
    .innerJoin('shifts', 'shifts.id', 'shiftId')
    .select(['homeGroupId', 'planId', 'homeGroups.name', 'studyPlans.name as plan', 'shifts.name as shift'])
    .where('personId', '=', personId)
    .where('yearId', '=', year.id)
    .where(({ eb, or }) => or([eb('firstDay', 'is', null), eb('firstDay', '<=', day)]))
    .orderBy('firstDay', (order) => order.desc().nullsLast())
    .executeTakeFirst();
  if (!group) return { year, homeGroup: null, planId: null };

  const members = await numberedMembers(context, group.homeGroupId, dayWithin(year, day));
  const listNumber = members.find(({ id }) => id === personId)?.number ?? null;

  return { year, homeGroup: { ...group, listNumber }, planId: group.planId };
}
