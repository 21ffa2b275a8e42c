import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import { managedClassIds } from '#features/classes/server';
import { listTerms, todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import {
  type Clash,
  dayWithin,
  findClashes,
  type HomeGroupOverview,
  type Lesson,
  type SchoolYear,
  type Shift,
  type StudyPlan,
  teachingSpans,
  type YearOverview,
} from '../domain';
import { homeGroupsOf, requireHomeGroup } from './home-groups';
import { type GroupClass, timetableOf } from './lessons';
import { gridHash } from './plan-sessions';
import { coversDay, staysIn } from './stays';
import { readStructure } from './structure';
import { requireYear } from './years';

interface YearState {
  year: SchoolYear;
  classes: GroupClass[];
  lessons: Lesson[];
  clashes: Clash[];
  /** The home groups whose sessions are behind their grid. */
  pending: Set<string>;
}

async function readYearState(context: Context, actor: Actor, yearId: string): Promise<YearState> {
  const year = await requireYear(context, actor, yearId);
  const { classes, lessons } = await timetableOf(context, yearId);

  // Periods and teachers change on, which says nothing about a year that is over.
  if (year.closed) return { year, classes, lessons, clashes: [], pending: new Set() };

  const spans = teachingSpans(year, await listTerms(context, actor));
  const lessonsOf = groupBy(lessons, (lesson) => lesson.classId);
  const behind = classes.filter(({ id, generatedFrom }) => generatedFrom !== gridHash(lessonsOf.get(id) ?? [], spans));

  return {
    year,
    classes,
    lessons,
    clashes: findClashes(lessons),
    pending: new Set(behind.map((one) => one.homeGroupId)),
  };
}

function counter(items: readonly { homeGroupId: string }[]): (homeGroupId: string) => number {
  const itemsOf = groupBy(items, (item) => item.homeGroupId);

  return (id) => itemsOf.get(id)?.length ?? 0;
}

export async function readYearOverview(context: Context, actor: Actor, yearId: string): Promise<YearOverview> {
  const { year, classes, lessons, clashes, pending } = await readYearState(context, actor, yearId);
  const day = dayWithin(year, todayAt(context, actor));

  const membersOf = counter((await staysIn(context, 'yearId', yearId)).filter((stay) => coversDay(stay, day)));
  const [classesOf, lessonsOf] = [counter(classes), counter(lessons)];

  const homeGroups = (await homeGroupsOf(context, yearId)).map((group) => ({
    ...group,
    members: membersOf(group.id),
    classes: classesOf(group.id),
    lessons: lessonsOf(group.id),
    pending: pending.has(group.id),
  }));

  return { homeGroups, clashes };
}

export async function readHomeGroup(context: Context, actor: Actor, id: string): Promise<HomeGroupOverview> {
  const group = await requireHomeGroup(context, actor, id);
  const { plans, shifts } = await readStructure(context, actor);
  const { year, classes, lessons, clashes, pending } = await readYearState(context, actor, group.yearId);

  const isOwn = ({ homeGroupId }: { homeGroupId: string }): boolean => homeGroupId === id;
  const own = classes.filter(isOwn);
  const managed = await managedClassIds(
    context,
    actor,
    own.map((one) => one.id),
  );

  return {
    ...group,
    year,
    plan: plans.find((plan) => plan.id === group.planId) as StudyPlan,
    shift: shifts.find((shift) => shift.id === group.shiftId) as Shift,
    classes: own.map((one) => ({ ...one, canManage: managed.has(one.id) })),
    slots: lessons.filter(isOwn),
    clashes: clashes.filter((clash) => clash.lessons.some(isOwn)),
    pending: pending.has(id),
  };
}
