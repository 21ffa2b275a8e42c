import type { Actor } from '#core/actor';
import type { Day } from '#core/time';
import { saveDayRules } from '#features/absences/server';
import {
  addMembers,
  attachClass,
  createHomeGroup,
  generateSessions,
  savePlan,
  saveShift,
  saveSlot,
  saveYear,
} from '#features/timetable/server';
import type { Context } from '#platform/server/context';
import { type DemoClass, HOME_GROUPS, PERIODS } from './school';
import type { School } from './seed';

export interface Structure {
  year: { id: string; firstDay: Day };
  groupIds: Map<string, string>;
}

export async function buildStructure(
  context: Context,
  { operator, students, firstDay, lastDay }: School,
): Promise<Structure> {
  const year = await saveYear(context, operator, { name: 'This year', firstDay, lastDay });
  const { id: planId } = await savePlan(context, operator, { name: 'Upper secondary' });
  const { id: shiftId } = await saveShift(context, operator, { name: 'Day', periods: PERIODS });
  await saveDayRules(context, operator, planId, {
    missedForAbsence: 1,
    lateIsMissed: false,
    veryLateIsMissed: true,
    latesPerAbsence: 3,
    justifiedWeight: 0.5,
  });

  const groupIds = new Map<string, string>();
  for (const [name, places] of Object.entries(HOME_GROUPS)) {
    const { id } = await createHomeGroup(context, operator, year.id, { planId, shiftId, name, level: '11' });

    await addMembers(context, operator, id, { personIds: students.slice(...places).map((student) => student.id) });
    groupIds.set(name, id);
  }

  return { year, groupIds };
}

export async function putOnTimetable(
  context: Context,
  operator: Actor,
  { year, groupIds }: Structure,
  classId: string,
  plan: DemoClass,
): Promise<void> {
  const homeGroupId = groupIds.get(plan.homeGroup ?? '') ?? '';
  await attachClass(context, operator, homeGroupId, classId);

  for (const { weekdays, time } of plan.lessons) {
    const period = PERIODS.find(({ starts }) => starts === time)?.number ?? 1;

    for (const weekday of weekdays)
      await saveSlot(context, operator, { classId, weekday, period, room: plan.room, type: null });
  }

  await generateSessions(context, operator, year.id, { from: year.firstDay, homeGroupId });
}
