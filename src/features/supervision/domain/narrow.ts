import type { ClockTime, Day } from '#core/time';
import type { Opening, Period, SchoolDay, SchoolDays } from './contracts';
import { supervisionProblem } from './problems';

export type Choices = Partial<Record<'planId' | 'shiftId' | 'period' | 'groupId', string>>;

interface Narrowed extends Pick<SchoolDay, 'plans' | 'shifts' | 'groups' | 'classes'> {
  periods: Period[];
  chosen: Choices;
}

export function periodAt(periods: readonly Period[], time: ClockTime): Period | undefined {
  return periods.find(({ starts, ends }) => starts <= time && time < ends);
}

/** In the shift of the class's home group. */
export function periodOf(day: SchoolDay, { classId, period }: Opening): Period {
  const { homeGroupId } = day.classes.find(({ id }) => id === classId) ?? {};
  const { shiftId } = day.groups.find(({ id }) => id === homeGroupId) ?? {};
  const found = day.shifts.find(({ id }) => id === shiftId)?.periods.find(({ number }) => number === period);
  if (!found) throw supervisionProblem('period-not-found', { period });

  return found;
}

export function schoolDayOf(days: SchoolDays, day: Day): SchoolDay {
  const groups = days.groups.filter(({ firstDay, lastDay }) => firstDay <= day && day <= lastDay);
  const groupIds = new Set(idsOf(groups));

  return {
    ...days,
    day,
    groups,
    classes: days.classes.filter(({ homeGroupId }) => groupIds.has(homeGroupId)),
    lessons: days.lessons.filter((lesson) => lesson.day === day),
  };
}

/** What was picked, if it is still on offer; else the only option; else the suggestion. */
function settle(options: readonly string[], picked?: string, suggested?: string): string | undefined {
  if (options.length === 1) return options[0];

  return [picked, suggested].find((choice) => choice !== undefined && options.includes(choice));
}

const idsOf = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);

/** The options of each step, from the classes that the teacher can open and the steps before it. */
export function narrow(day: SchoolDay, offered: SchoolDay['classes'], picked: Choices, time: ClockTime): Narrowed {
  const all = day.groups.filter(({ id }) => offered.some(({ homeGroupId }) => homeGroupId === id));

  const plans = day.plans.filter(({ id }) => all.some(({ planId }) => planId === id));
  const planId = settle(idsOf(plans), picked.planId);

  const shifts = day.shifts.filter(({ id }) => all.some((group) => group.planId === planId && group.shiftId === id));
  const shiftId = settle(idsOf(shifts), picked.shiftId, shifts.find(({ periods }) => periodAt(periods, time))?.id);

  // In a break, it is the hour that comes next.
  const periods = shifts.find(({ id }) => id === shiftId)?.periods ?? [];
  const current = periods.find(({ ends }) => time < ends);
  const period = settle(
    periods.map(({ number }) => String(number)),
    picked.period,
    current && String(current.number),
  );

  const groups = all.filter((group) => group.planId === planId && group.shiftId === shiftId);
  const due = offered.filter(({ id }) =>
    day.lessons.some((lesson) => lesson.classId === id && String(lesson.period) === period),
  );
  const dueGroups = groups.filter(({ id }) => due.some(({ homeGroupId }) => homeGroupId === id));
  const groupId = settle(idsOf(groups), picked.groupId, settle(idsOf(dueGroups)));

  return {
    plans,
    shifts,
    periods,
    groups,
    classes: offered.filter(({ homeGroupId }) => homeGroupId === groupId),
    chosen: { planId, shiftId, period, groupId },
  };
}
