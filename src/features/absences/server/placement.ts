import { addDays, type Day } from '#core/time';
import { overlap } from '#features/classes/domain';
import type { Context } from '#platform/server/context';
import type { StudentCard } from '../domain';

interface Placement extends Pick<StudentCard, 'year' | 'homeGroup'> {
  planId: string | null;
}

/** The place in the alphabetical list of that day's members. */
async function listNumberOf({ db }: Context, homeGroupId: string, personId: string, day: Day): Promise<number | null> {
  const stays = await db
    .selectFrom('homeGroupMembers')
    .innerJoin('people', 'people.id', 'personId')
    .select(['personId', 'firstDay', 'lastDay', 'archivedOn'])
    .where('homeGroupId', '=', homeGroupId)
    .orderBy('sortKey')
    .orderBy('personId')
    .execute();
  const members = stays.filter(
    (stay) => overlap(stay, { firstDay: day, lastDay: day }) && (stay.archivedOn ?? day) >= day,
  );

  return members.findIndex((member) => member.personId === personId) + 1 || null;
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

  const listNumber = await listNumberOf(context, group.homeGroupId, personId, day < year.lastDay ? day : year.lastDay);

  return { year, homeGroup: { ...group, listNumber }, planId: group.planId };
}
