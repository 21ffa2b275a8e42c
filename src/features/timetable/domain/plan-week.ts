import { Problem } from '#core/problem';
import type { TableRow } from '#core/table';
import { fold } from '#core/text';
import type { TeacherIndex } from './match-teachers';
import { timetableProblem } from './problems';
import { groupCell, type LessonCells, readCells, readPeriod, readType, readWeek, readWeekday } from './read-week';
import type { HomeGroupDetails, Shift, SlotDetails, Structure, StudyPlan, WeekOptions, WeekResult } from './shapes';

export interface PlannedLesson
  extends Pick<SlotDetails, 'weekday' | 'period'>,
    Partial<Pick<SlotDetails, 'room' | 'type'>> {
  row: number;
}

/** Without an id, it is new. */
export interface KnownClass {
  id?: string;
  code?: string;
  subject: string;
  /** Folded: its own name and code, and its course's. */
  names: string[];
  teacherIds: string[];
}

export interface PlannedClass extends KnownClass {
  namedTeacherIds: Set<string>;
  lessons: PlannedLesson[];
}

export interface PlannedGroup extends HomeGroupDetails {
  id?: string;
  classes: PlannedClass[];
}

export interface School extends Pick<Structure, 'plans' | 'shifts'> {
  homeGroups: (HomeGroupDetails & { id: string; classes: KnownClass[] })[];
  /** Current classes by lower-case code, with the name of the home group that has them. */
  codes: Map<string, KnownClass & { homeGroup: string | null }>;
  teachers: TeacherIndex;
}

export interface WeekPlan {
  /** Only those that the file has a lesson for. */
  groups: PlannedGroup[];
  skipped: WeekResult['skipped'];
  /** The folded names of groups with a skipped row, of which the file gives only a part. */
  incomplete: Set<string>;
}

function planned(known: KnownClass): PlannedClass {
  return { ...known, namedTeacherIds: new Set(), lessons: [] };
}

/** "9 A" and "9º A" are 9A. */
export function groupKey(name: string): string {
  return fold(name.replace(/[º°ª]/g, '')).replace(/(?<=\d)[ .-]+(?=\p{L})/gu, '');
}

function byName<Item extends StudyPlan>(items: Item[], kind: 'plan' | 'shift', text?: string): Item | undefined {
  if (!text) return undefined;

  const found = items.filter(({ id, name }) => id === text || fold(name) === fold(text));
  if (found.length === 0) throw timetableProblem(`lesson-${kind}-unknown`, { text });

  return found.find((item) => !item.archived) ?? found[0];
}

function forNewGroup(items: StudyPlan[], kind: 'plan' | 'shift', name: string, chosen?: StudyPlan): string {
  const [only, another] = (chosen ? [chosen] : items).filter((item) => !item.archived);
  if (!only || another) throw timetableProblem(`lesson-${kind}-needed`, { name });

  return only.id;
}

function findGroup(school: School, groups: PlannedGroup[], cells: LessonCells, options: WeekOptions): PlannedGroup {
  const { group: name, level = '' } = cells;
  const [plan, shift] = [byName(school.plans, 'plan', cells.plan), byName(school.shifts, 'shift', cells.shift)];

  const fitting = groups.filter(
    (group) =>
      (!plan || group.planId === plan.id) &&
      (!shift || group.shiftId === shift.id) &&
      (!level || !group.level || groupKey(group.level) === groupKey(level)),
  );
  const exact = fitting.filter((group) => group.name === name && group.level === level);
  const [found, another] = exact.length === 1 && cells.level !== undefined ? exact : fitting;
  if (another) throw timetableProblem('lesson-group-ambiguous', { name });

  return (
    found ?? {
      name,
      level,
      planId: forNewGroup(school.plans, 'plan', name, plan ?? byName(school.plans, 'plan', options.plan)),
      shiftId: forNewGroup(school.shifts, 'shift', name, shift ?? byName(school.shifts, 'shift', options.shift)),
      classes: [],
    }
  );
}

function findClass(
  school: School,
  group: PlannedGroup,
  { subject, code }: LessonCells,
  teacherIds: string[],
): PlannedClass {
  const fresh = planned({ code: code || undefined, subject, names: [fold(subject)], teacherIds: [] });

  if (code) {
    const own = group.classes.find((one) => one.code?.toLowerCase() === code.toLowerCase());
    const other = school.codes.get(code.toLowerCase());
    if (!own && other?.homeGroup) throw timetableProblem('class-in-home-group', { code, name: other.homeGroup });

    return own ?? (other ? planned(other) : fresh);
  }

  const fitting = group.classes.filter((one) => one.names.includes(fold(subject)));
  const theirs = fitting.filter((one) => teacherIds.some((id) => one.teacherIds.includes(id)));
  if (fitting.length > 1 && theirs.length !== 1)
    throw timetableProblem('lesson-class-ambiguous', { name: group.name, subject });

  return theirs[0] ?? fitting[0] ?? fresh;
}

/** A lesson may have a row for each of its teachers. */
function addLesson({ lessons }: PlannedClass, lesson: PlannedLesson): void {
  const twin = lessons.find(({ weekday, period }) => weekday === lesson.weekday && period === lesson.period);

  if (!twin) lessons.push(lesson);
  else if (fold(twin.room ?? '') !== fold(lesson.room ?? '') || twin.type !== lesson.type)
    throw timetableProblem('lesson-repeated', { row: twin.row });
}

/** Decides every row before anything is written, so a skipped row creates no group or class. */
export function planWeek(table: readonly TableRow[], known: School, options: WeekOptions): WeekPlan {
  const { layout, rows } = readWeek(table);
  const school = { ...known, codes: new Map(known.codes) };
  const namesakes = new Map<string, PlannedGroup[]>();
  const plan: WeekPlan = { groups: [], skipped: [], incomplete: new Set() };

  // A misspelt option is the caller's mistake, not that of each row.
  byName(school.plans, 'plan', options.plan);
  byName(school.shifts, 'shift', options.shift);

  function groupsCalled(name: string): PlannedGroup[] {
    const key = groupKey(name);
    const groups =
      namesakes.get(key) ??
      school.homeGroups
        .filter((group) => groupKey(group.name) === key)
        .map((group) => ({ ...group, classes: group.classes.map(planned) }));
    namesakes.set(key, groups);

    return groups;
  }

  function planRow(row: number, cells: LessonCells): void {
    const weekday = readWeekday(cells.day);
    const groups = groupsCalled(cells.group);
    const group = findGroup(school, groups, cells, options);
    const period = readPeriod(cells.period, school.shifts.find(({ id }) => id === group.shiftId) as Shift).number;
    const type = cells.type === undefined ? undefined : readType(cells.type);
    const teacherIds = school.teachers.read(cells.teacher ?? '');
    const taught = findClass(school, group, cells, teacherIds);

    addLesson(taught, { row, weekday, period, room: cells.room, type });

    for (const id of teacherIds) taught.namedTeacherIds.add(id);
    if (taught.code) school.codes.set(taught.code.toLowerCase(), { ...taught, homeGroup: group.name });
    if (!group.classes.includes(taught)) group.classes.push(taught);
    if (!groups.includes(group)) groups.push(group);
  }

  for (const row of rows) {
    try {
      planRow(row.number, readCells(layout, row));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;

      plan.skipped.push({ row: row.number, reason: error.reason });
      plan.incomplete.add(groupKey(groupCell(layout, row)));
    }
  }

  return {
    ...plan,
    groups: [...namesakes.values()].flat().filter((group) => group.classes.some(({ lessons }) => lessons.length > 0)),
  };
}
