import { type Actor, isStaff, isSupervisor, requireRole, STAFF } from '#core/actor';
import { clipped } from '#core/fields';
import { peopleByIds, requirePeople } from '#features/people/server';
import { changeSite } from '#features/sites/server';
import { type Context, newId, rehearse, transaction } from '#platform/server/context';
import { bit, insertAll, upsert } from '#platform/server/database';
import { type ClassChanges, type ClassOverview, classProblem, type NewClass } from '../domain';
import { type ClassRow, findClassByCode, requireClass } from './access';
import { changeClass, joiningTopic } from './change-class';
import { mayCreateClass } from './class-rules';
import { ensureGroups, groupsOf } from './groups';
import { readClass, teacherIdsOf } from './read-classes';

async function saveClass(context: Context, row: Omit<ClassRow, 'codeKey'>): Promise<void> {
  const { db } = context;
  const columns = { ...row, codeKey: row.code.toLowerCase() };

  const twin = db
    .selectFrom('classes')
    .select('id')
    .where((builder) => builder.and({ siteId: row.siteId, codeKey: columns.codeKey, archivedAt: null }))
    .where('id', '!=', row.id);
  if (!row.archivedAt && (await twin.executeTakeFirst())) throw classProblem('class-code-taken', { code: row.code });

  const course = db.selectFrom('courses').select('id').where('id', '=', row.courseId).where('siteId', '=', row.siteId);
  if (row.courseId && !(await course.executeTakeFirst())) throw classProblem('course-not-found');

  await upsert(db, 'classes', 'id', columns);
}

async function setTeachers(context: Context, actor: Actor, classId: string, personIds: string[]): Promise<void> {
  const teachers = await requirePeople(context, actor, personIds);
  if (teachers.length === 0 && !isSupervisor(actor)) throw classProblem('class-needs-teacher');

  const student = teachers.find((person) => !isStaff(person));
  if (student) throw classProblem('not-a-teacher', { name: student.name });

  await context.db.deleteFrom('classTeachers').where('classId', '=', classId).execute();
  await insertAll(
    context.db,
    'classTeachers',
    teachers.map((teacher) => ({ classId, personId: teacher.id })),
  );

  for (const { id } of teachers) context.live.announce(joiningTopic(id));
}

export function createClass(context: Context, actor: Actor, details: NewClass, id = newId()): Promise<ClassOverview> {
  return changeSite(context, actor, async (context) => {
    requireRole(actor, STAFF);
    if (!(await mayCreateClass(context, actor))) throw classProblem('class-creation-forbidden');

    const { teacherIds = [], recordsTimes, ...chosen } = details;
    const defaults = {
      name: details.code,
      courseId: null,
      startWith: 'present',
      closeWith: 'absent',
      requiredPercent: null,
      freeAbsences: 0,
      hourMinutes: null,
    } as const;

    await saveClass(context, {
      ...defaults,
      ...chosen,
      recordsTimes: bit(recordsTimes),
      id,
      siteId: actor.site.id,
      archivedAt: null,
    });
    await setTeachers(context, actor, id, isSupervisor(actor) ? teacherIds : [actor.id, ...teacherIds]);

    return readClass(context, actor, id);
  });
}

export function updateClass(context: Context, actor: Actor, id: string, changes: ClassChanges): Promise<void> {
  return changeSite(context, actor, async (context) => {
    const row = await requireClass(context, actor, id, 'manage');
    const {
      teacherIds,
      archived = row.archivedAt !== null,
      recordsTimes = row.recordsTimes === 1,
      ...chosen
    } = changes;

    await saveClass(context, {
      ...row,
      ...chosen,
      recordsTimes: bit(recordsTimes),
      archivedAt: archived ? (row.archivedAt ?? context.now()) : null,
    });
    if (teacherIds) await setTeachers(context, actor, id, teacherIds);

    context.live.announce(id);
  });
}

/** Archives a class and gives its code to a copy, with its settings, groups and remaining teachers but no members. */
export function succeedClass(context: Context, actor: Actor, id: string): Promise<string> {
  return changeClass(context, actor, id, async (context) => {
    const row = await requireClass(context, actor, id, 'manage');
    const copy = { ...row, id: newId(), archivedAt: null };

    await saveClass(context, { ...row, archivedAt: row.archivedAt ?? context.now() });
    await saveClass(context, copy);

    const teacherIds = await teacherIdsOf(context, id);
    const staying = (await peopleByIds(context, actor, teacherIds)).filter((one) => isStaff(one) && !one.archived);
    const groupNames = (await groupsOf(context, id)).flatMap((group) => (group.archived ? [] : group.name));

    await setTeachers(
      context,
      actor,
      copy.id,
      staying.map((teacher) => teacher.id),
    );
    await ensureGroups(context, actor, copy.id, groupNames);

    return copy.id;
  });
}

/** The code, or with a number after it where a current class has it. */
export async function freeClassCode({ db }: Context, actor: Actor, wanted: string): Promise<string> {
  const current = db
    .selectFrom('classes')
    .select('id')
    .where('siteId', '=', actor.site.id)
    .where('archivedAt', 'is', null);

  for (let number = 1; ; number++) {
    const code = number === 1 ? clipped(wanted, 60) : `${clipped(wanted, 54)} ${number}`;
    if (!(await current.where('codeKey', '=', code.toLowerCase()).executeTakeFirst())) return code;
  }
}

/** A class by its id, or by a code that may be new. */
export type ClassReference = { id: string } | { code: string };

/**
 * Runs an import or another addition to a class in one transaction, creating the class if its code is new. A dry run
 * takes all of it back.
 */
export function addToClass<Result>(
  context: Context,
  actor: Actor,
  target: ClassReference & { dryRun?: boolean },
  work: (context: Context, classId: string) => Promise<Result>,
): Promise<Result> {
  return (target.dryRun ? rehearse : transaction)(context, async (context) => {
    const { id } =
      'id' in target
        ? target
        : ((await findClassByCode(context, actor, target.code, 'manage')) ??
          (await createClass(context, actor, { code: target.code })));

    return changeClass(context, actor, id, (context) => work(context, id));
  });
}
