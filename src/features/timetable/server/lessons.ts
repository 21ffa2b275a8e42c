import type { SelectQueryBuilder } from 'kysely';
import { byId, compareText } from '#core/collections';
import { fold } from '#core/text';
import { teachersOf } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import type { Database, Tables } from '#platform/server/database';
import type { Lesson, SharedClass } from '../domain';

// Reads for commands that have already checked the actor's rights.

type Joined = 'homeGroupClasses' | 'homeGroups' | 'schoolYears' | 'classes';

/** Which part of the timetable to read. */
type Scope = [column: 'homeGroups.yearId' | 'homeGroups.id' | 'classes.id', id: string];

export interface GroupClass extends Omit<SharedClass, 'canManage'> {
  homeGroupId: string;
  homeGroup: string;
  courseCode: string | null;
  generatedFrom: string | null;
}

/** An archived class is off the grid, unless it was the closing of its year that archived it. */
function selectGroupClasses(db: Database): SelectQueryBuilder<Tables, Joined, object> {
  return db
    .selectFrom('homeGroupClasses')
    .innerJoin('homeGroups', 'homeGroups.id', 'homeGroupClasses.homeGroupId')
    .innerJoin('schoolYears', 'schoolYears.id', 'homeGroups.yearId')
    .innerJoin('classes', 'classes.id', 'homeGroupClasses.classId')
    .where(({ eb, or, ref }) =>
      or([eb('classes.archivedAt', 'is', null), eb('classes.archivedAt', '>=', ref('schoolYears.closedAt'))]),
    );
}

export function selectSlots(db: Database): SelectQueryBuilder<Tables, Joined | 'timetableSlots', object> {
  return selectGroupClasses(db).innerJoin('timetableSlots', 'timetableSlots.classId', 'classes.id');
}

export async function classesIn(context: Context, ...[column, id]: Scope): Promise<GroupClass[]> {
  const rows = await selectGroupClasses(context.db)
    .leftJoin('courses', 'courses.id', 'classes.courseId')
    .select(['classes.id', 'classes.code', 'classes.name', 'homeGroupId', 'generatedFrom'])
    .select(['homeGroups.name as homeGroup', 'courses.name as course', 'courses.code as courseCode'])
    .where(column, '=', id)
    .orderBy('classes.id')
    .execute();
  const teachers = await teachersOf(
    context,
    rows.map((row) => row.id),
  );

  return rows
    .map(({ course, ...row }) => ({ ...row, subject: course ?? row.name, teachers: teachers.get(row.id) ?? [] }))
    .sort((a, b) => compareText(fold(a.subject), fold(b.subject)));
}

export type TimedSlot = Omit<Lesson, 'homeGroup' | 'subject' | 'teachers'>;

/** In the order of the week. A closed year may use a period that has since been removed, whose times are empty. */
export async function slotsIn({ db }: Context, ...[column, id]: Scope): Promise<TimedSlot[]> {
  const rows = await selectSlots(db)
    .leftJoin('periods', (join) =>
      join.onRef('periods.shiftId', '=', 'homeGroups.shiftId').onRef('periods.number', '=', 'timetableSlots.period'),
    )
    .selectAll('timetableSlots')
    .select(['homeGroupId', 'starts', 'ends'])
    .where(column, '=', id)
    .orderBy('weekday')
    .orderBy('starts')
    .orderBy('timetableSlots.id')
    .execute();

  return rows.map((row) => ({ ...row, starts: row.starts ?? '', ends: row.ends ?? '' }));
}

export async function timetableOf(
  context: Context,
  yearId: string,
): Promise<{ classes: GroupClass[]; lessons: Lesson[] }> {
  const classes = await classesIn(context, 'homeGroups.yearId', yearId);
  const classOf = byId(classes);

  const lessons = (await slotsIn(context, 'homeGroups.yearId', yearId)).flatMap((slot) => {
    const taught = classOf.get(slot.classId);

    return taught ? { ...slot, homeGroup: taught.homeGroup, subject: taught.subject, teachers: taught.teachers } : [];
  });

  return { classes, lessons };
}
