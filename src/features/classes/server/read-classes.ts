import type { Actor } from '#core/actor';
import { byId, groupBy } from '#core/collections';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { ClassOverview, ClassSummary } from '../domain';
import { type ClassRow, managedClassIds, requireClass, selectClasses } from './access';
import { groupsOf } from './groups';

async function memberCounts(context: Context, actor: Actor, ids: string[]): Promise<Map<string, number>> {
  const rows = await inBatches(ids, (batch) =>
    context.db
      .selectFrom('enrolments')
      .innerJoin('people', 'people.id', 'personId')
      .select(({ fn }) => ['classId', fn.count('personId').distinct().as('count')])
      .where('classId', 'in', batch)
      .where('groupId', 'is', null)
      .where('archivedOn', 'is', null)
      .where(({ eb, or }) => or([eb('lastDay', 'is', null), eb('lastDay', '>', todayAt(context, actor))]))
      .groupBy('classId')
      .execute(),
  );

  return new Map(rows.map((row) => [row.classId, Number(row.count)]));
}

export async function teachersOf(
  context: Context,
  classIds: readonly string[],
): Promise<Map<string, ClassSummary['teachers']>> {
  const rows = await inBatches(classIds, (batch) =>
    context.db
      .selectFrom('classTeachers')
      .innerJoin('people', 'people.id', 'personId')
      .select(['classId', 'people.id', 'name'])
      .where('classId', 'in', batch)
      .orderBy('sortKey')
      .execute(),
  );

  return groupBy(rows, (row) => row.classId);
}

export async function teacherIdsOf(context: Context, classId: string): Promise<string[]> {
  return (await teachersOf(context, [classId])).get(classId)?.map(({ id }) => id) ?? [];
}

async function summarise(context: Context, actor: Actor, rows: ClassRow[]): Promise<ClassSummary[]> {
  const ids = rows.map((row) => row.id);
  const teachers = await teachersOf(context, ids);
  const counts = await memberCounts(context, actor, ids);
  const managed = await managedClassIds(context, actor, ids);
  const courses = byId(
    await inBatches(
      rows.flatMap((row) => row.courseId ?? []),
      (batch) => context.db.selectFrom('courses').select(['id', 'name']).where('id', 'in', batch).execute(),
    ),
  );

  return rows.map(({ id, code, name, courseId, archivedAt }) => ({
    id,
    code,
    name,
    course: courses.get(courseId ?? '') ?? null,
    teachers: teachers.get(id) ?? [],
    memberCount: counts.get(id) ?? 0,
    archived: archivedAt !== null,
    canManage: managed.has(id),
  }));
}

export async function listClasses(context: Context, actor: Actor, archived = false): Promise<ClassSummary[]> {
  const rows = await selectClasses(context, actor, 'view')
    .where('archivedAt', archived ? 'is not' : 'is', null)
    .orderBy('codeKey')
    .execute();

  return summarise(context, actor, rows);
}

export async function readClass(context: Context, actor: Actor, id: string): Promise<ClassOverview> {
  const row = await requireClass(context, actor, id, 'view');
  const [summary] = (await summarise(context, actor, [row])) as [ClassSummary];

  return { ...row, ...summary, recordsTimes: row.recordsTimes === 1, groups: await groupsOf(context, id) };
}
