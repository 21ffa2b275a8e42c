import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import type { Table } from '#core/table';
import { fold } from '#core/text';
import { teachersOf, updateClass } from '#features/classes/server';
import { requireArea, todayAt } from '#features/sites/server';
import { type Context, newId, rehearse, transaction } from '#platform/server/context';
import { inBatches, insertAll } from '#platform/server/database';
import { previewOf, readTable } from '#platform/server/tables';
import {
  currentYear,
  findClashes,
  groupKey,
  type KnownClass,
  type PlannedClass,
  type PlannedGroup,
  planWeek,
  type School,
  type Slot,
  timetableProblem,
  type WeekOptions,
  type WeekPreview,
  type WeekResult,
} from '../domain';
import { createHomeGroup, homeGroupsOf } from './home-groups';
import { classesIn, slotsIn, timetableOf } from './lessons';
import { attachClass, type Catalogue, createSharedClass, currentClasses, readCatalogue } from './shared-classes';
import { readStructure } from './structure';
import { teachersAt } from './teachers';
import { editableYear, listYears } from './years';

type Tally = Pick<WeekResult, 'lessons' | 'added' | 'updated' | 'missing' | 'removed' | 'restaffed' | 'created'>;

interface Run {
  context: Context;
  actor: Actor;
  yearId: string;
  catalogue: Catalogue;
  tally: Tally;
}

async function chooseYear(context: Context, actor: Actor, wanted?: string): Promise<string> {
  const years = await listYears(context, actor);
  const year = wanted
    ? years.find(({ id, name }) => id === wanted || fold(name) === fold(wanted))
    : currentYear(years, todayAt(context, actor));
  if (!year) throw timetableProblem(wanted ? 'school-year-not-found' : 'school-year-needed');

  return (await editableYear(context, actor, year.id)).id;
}

async function readSchool(context: Context, actor: Actor, yearId: string): Promise<School> {
  const shared = groupBy(await classesIn(context, 'homeGroups.yearId', yearId), (one) => one.homeGroupId);
  const current = await currentClasses(context, actor);
  const teachers = await teachersOf(
    context,
    current.map(({ id }) => id),
  );

  const known = (id: string, code: string, subject: string, ...names: string[]): KnownClass => ({
    ...{ id, code, subject },
    names: [code, subject, ...names].map(fold),
    teacherIds: teachers.get(id)?.map((teacher) => teacher.id) ?? [],
  });

  return {
    ...(await readStructure(context, actor)),
    homeGroups: (await homeGroupsOf(context, yearId)).map((group) => ({
      ...group,
      classes: (shared.get(group.id) ?? []).map((one) =>
        known(one.id, one.code, one.subject, one.name, one.courseCode ?? ''),
      ),
    })),
    codes: new Map(
      current.map(({ id, code, name, homeGroup }) => [code.toLowerCase(), { ...known(id, code, name), homeGroup }]),
    ),
    teachers: await teachersAt(context, actor),
  };
}

/** Returns the class's id. */
async function applyClass(
  { context, actor, catalogue, tally }: Run,
  homeGroupId: string,
  planned: PlannedClass,
  replaces: boolean,
): Promise<string> {
  const { id, code, subject, teacherIds: before } = planned;
  const named = [...planned.namedTeacherIds];

  if (!id) {
    const created = await createSharedClass(
      context,
      actor,
      homeGroupId,
      { subject, code, teacherIds: named },
      catalogue,
    );
    tally.created.classes.push(created.name);

    return created.id;
  }

  await attachClass(context, actor, homeGroupId, id);

  const teacherIds = replaces && named.length > 0 ? named : unique([...before, ...named]);
  if (teacherIds.toSorted().join() !== before.toSorted().join()) {
    await updateClass(context, actor, id, { teacherIds });
    tally.restaffed += 1;
  }

  return id;
}

async function applyGroup(run: Run, group: PlannedGroup, isWhole: boolean, removeMissing: boolean): Promise<void> {
  const { context, actor, tally } = run;
  const { id } = group.id ? { id: group.id } : await createHomeGroup(context, actor, run.yearId, group);
  if (!group.id) tally.created.homeGroups.push(group.name);

  const keyOf = (classId: string, { weekday, period }: Pick<Slot, 'weekday' | 'period'>): string =>
    `${classId} ${weekday} ${period}`;
  const unclaimed = new Map(
    (await slotsIn(context, 'homeGroups.id', id)).map((slot) => [keyOf(slot.classId, slot), slot]),
  );
  const additions: Slot[] = [];

  for (const planned of group.classes.filter(({ lessons }) => lessons.length > 0)) {
    const classId = await applyClass(run, id, planned, isWhole && removeMissing);
    tally.lessons += planned.lessons.length;

    for (const lesson of planned.lessons) {
      const known = unclaimed.get(keyOf(classId, lesson));
      const { weekday, period, room = known?.room ?? '', type = known?.type ?? null } = lesson;
      unclaimed.delete(keyOf(classId, lesson));

      if (!known) {
        additions.push({ id: newId(), classId, weekday, period, room, type });
      } else if (known.room !== room || known.type !== type) {
        await context.db.updateTable('timetableSlots').set({ room, type }).where('id', '=', known.id).execute();
        tally.updated += 1;
      }
    }
  }

  const missing = isWhole ? [...unclaimed.values()].map((slot) => slot.id) : [];
  const removed = removeMissing ? missing : [];

  await insertAll(context.db, 'timetableSlots', additions);
  await inBatches(removed, (ids) => context.db.deleteFrom('timetableSlots').where('id', 'in', ids).execute());

  tally.added += additions.length;
  tally.missing += missing.length;
  tally.removed += removed.length;
}

function importTable(
  context: Context,
  actor: Actor,
  year: string | undefined,
  table: Table,
  options: WeekOptions,
): Promise<WeekResult> {
  return (options.dryRun ? rehearse : transaction)(context, async (context) => {
    const yearId = await chooseYear(context, actor, year);
    const school = await readSchool(context, actor, yearId);
    const { groups, skipped, incomplete } = planWeek(table.rows, school, options);

    // The codes that the file gives are spoken for before any is made up.
    const catalogue = await readCatalogue(context, actor);
    for (const { code } of groups.flatMap((group) => group.classes)) if (code) catalogue.codes.add(code.toLowerCase());

    const created = { homeGroups: [], courses: catalogue.newCourses, classes: [] };
    const tally = { lessons: 0, added: 0, updated: 0, missing: 0, removed: 0, restaffed: 0, created };

    for (const group of groups) {
      // A skipped row without a group may belong to any.
      const isWhole = !incomplete.has(groupKey(group.name)) && !incomplete.has('');
      await applyGroup({ context, actor, yearId, catalogue, tally }, group, isWhole, options.removeMissing ?? false);
    }

    const clashes = findClashes((await timetableOf(context, yearId)).lessons);

    return { ...tally, skipped, clashes, guessedEncoding: table.encodingGuessed ? table.encoding : null };
  });
}

/** The year is given by id or name, or else is the current one. */
export async function importWeek(
  context: Context,
  actor: Actor,
  year: string | undefined,
  file: Uint8Array,
  options: WeekOptions,
): Promise<WeekResult> {
  requireRole(actor, SUPERVISORS);
  await requireArea(context, actor.site.id, 'timetable');

  return importTable(context, actor, year, await readTable(file, options), options);
}

export async function previewWeek(
  context: Context,
  actor: Actor,
  yearId: string,
  file: Uint8Array,
  options: WeekOptions,
): Promise<WeekPreview> {
  await editableYear(context, actor, yearId);

  const table = await readTable(file, options);

  return previewOf(table, importTable(context, actor, yearId, table, { ...options, dryRun: true }));
}
