import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { byId, groupBy } from '#core/collections';
import type { Context } from '#platform/server/context';
import { type Cell, sheetDownload } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import {
  COLUMNS,
  HEADINGS,
  type HomeGroup,
  type Lesson,
  TYPE_NAMES,
  WEEK_TITLES,
  WEEKDAY_NAMES,
  type WeekExport,
} from '../domain';
import { homeGroupsOf } from './home-groups';
import { timetableOf } from './lessons';
import { readStructure } from './structure';
import { teachersAt } from './teachers';
import { requireYear } from './years';

export async function exportWeek(
  context: Context,
  actor: Actor,
  yearId: string,
  { format, language = 'en' }: WeekExport,
): Promise<Content> {
  requireRole(actor, SUPERVISORS);

  const year = await requireYear(context, actor, yearId);
  const { plans, shifts } = await readStructure(context, actor);
  const { classes, lessons } = await timetableOf(context, yearId);
  const teachers = await teachersAt(context, actor);
  const [named, classOf] = [byId([...plans, ...shifts]), byId(classes)];
  const lessonsOf = groupBy(lessons, (lesson) => lesson.homeGroupId);

  function rowOf(group: HomeGroup, lesson: Lesson): Cell[] {
    const cells = {
      group: group.name,
      day: WEEKDAY_NAMES[language][lesson.weekday - 1],
      period: lesson.period,
      subject: lesson.subject,
      teacher: lesson.teachers.map(({ id, name }) => teachers.write(id) ?? name).join('; '),
      room: lesson.room,
      plan: named.get(group.planId)?.name,
      shift: named.get(group.shiftId)?.name,
      level: group.level,
      type: lesson.type && TYPE_NAMES[lesson.type][language],
      code: classOf.get(lesson.classId)?.code,
    };

    return COLUMNS.map((column) => cells[column] ?? null);
  }

  const title = `${WEEK_TITLES[language]} ${year.name}`;
  const columns = COLUMNS.map((column) => ({ heading: HEADINGS[column][language] }));
  const rows = (await homeGroupsOf(context, yearId)).flatMap((group) =>
    (lessonsOf.get(group.id) ?? []).map((lesson) => rowOf(group, lesson)),
  );
  return sheetDownload({ title, columns, rows }, format, language, title.replaceAll('/', '-'));
}
