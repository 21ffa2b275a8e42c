import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { groupBy } from '#core/collections';
import { fold } from '#core/text';
import { classProblem } from '#features/classes/domain';
import {
  changeClass,
  createClass,
  createCourse,
  endEnrolments,
  enrol,
  membersOf,
  requireClass,
} from '#features/classes/server';
import { todayAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { dayWithin, LONGEST, type NewSharedClass, timetableProblem } from '../domain';
import { cancelComingSessions } from './generate';
import { changeHomeGroup, type EditableGroup } from './home-groups';
import { classesIn } from './lessons';
import { type Stay, staysIn } from './stays';

interface CurrentClass {
  id: string;
  code: string;
  name: string;
  homeGroup: string | null;
}

export function currentClasses({ db }: Context, actor: Actor): Promise<CurrentClass[]> {
  requireRole(actor, SUPERVISORS);

  return db
    .selectFrom('classes')
    .leftJoin('homeGroupClasses', 'classId', 'classes.id')
    .leftJoin('homeGroups', 'homeGroups.id', 'homeGroupId')
    .select(['classes.id', 'code', 'classes.name', 'homeGroups.name as homeGroup'])
    .where('siteId', '=', actor.site.id)
    .where('archivedAt', 'is', null)
    .orderBy('codeKey')
    .execute();
}

export async function unattachedClasses(context: Context, actor: Actor): Promise<CurrentClass[]> {
  return (await currentClasses(context, actor)).filter((one) => one.homeGroup === null);
}

/** A class that has had a list of its own gains members from today, so its past rolls stay as they were. */
async function enrolMembers(context: Context, actor: Actor, group: EditableGroup, classId: string): Promise<void> {
  const today = dayWithin(group.year, todayAt(context, actor));
  const earliest = (await membersOf(context, classId)).length > 0 ? today : group.year.firstDay;
  const stays = (await staysIn(context, 'homeGroupId', group.id)).filter(
    ({ archivedOn, lastDay }) => !archivedOn && (lastDay === null || lastDay >= today),
  );

  for (const alike of groupBy(stays, (stay) => `${stay.firstDay} ${stay.lastDay}`).values()) {
    const [{ firstDay, lastDay }] = alike as [Stay];
    const personIds = alike.map((stay) => stay.personId);

    await enrol(context, actor, classId, { personIds, since: firstDay && firstDay > earliest ? firstDay : earliest });
    if (lastDay) await endEnrolments(context, actor, classId, personIds, lastDay);
  }
}

export function attachClass(context: Context, actor: Actor, homeGroupId: string, classId: string): Promise<void> {
  return changeHomeGroup(context, actor, homeGroupId, async (context, group) => {
    if ((await requireClass(context, actor, classId, 'manage')).archivedAt) throw classProblem('class-not-found');

    const [attached] = await classesIn(context, 'classes.id', classId);
    if (attached?.homeGroupId === homeGroupId) return;
    if (attached) throw timetableProblem('class-in-home-group', { code: attached.code, name: attached.homeGroup });

    await changeClass(context, actor, classId, async (context) => {
      await context.db.insertInto('homeGroupClasses').values({ classId, homeGroupId }).execute();
      await enrolMembers(context, actor, group, classId);
    });
  });
}

/** The transaction for a change to a class's place in the timetable. */
export function changeSharedClass<Result>(
  context: Context,
  actor: Actor,
  classId: string,
  work: (context: Context, group: EditableGroup) => Promise<Result>,
): Promise<Result> {
  return transaction(context, async (context) => {
    requireRole(actor, SUPERVISORS);
    await requireClass(context, actor, classId, 'manage');

    const [attached] = await classesIn(context, 'classes.id', classId);
    if (!attached) throw timetableProblem('class-without-home-group');

    return changeHomeGroup(context, actor, attached.homeGroupId, work);
  });
}

/** The class goes on by itself, with its members and its past. */
export function detachClass(context: Context, actor: Actor, classId: string): Promise<void> {
  return changeSharedClass(context, actor, classId, async (context) => {
    await context.db.deleteFrom('timetableSlots').where('classId', '=', classId).execute();
    await context.db.deleteFrom('homeGroupClasses').where('classId', '=', classId).execute();
    await changeClass(context, actor, classId, (context) => cancelComingSessions(context, actor, classId));
  });
}

/** What making many classes in a row needs to know, read once. */
export interface Catalogue {
  /** By folded name and by folded code. */
  courses: Map<string, { id: string; name: string }>;
  /** In lower case. */
  codes: Set<string>;
  newCourses: string[];
}

export async function readCatalogue(context: Context, actor: Actor): Promise<Catalogue> {
  const courses = await context.db
    .selectFrom('courses')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .where('archivedAt', 'is', null)
    .execute();

  return {
    courses: new Map(
      (['code', 'name'] as const).flatMap((column) => courses.map((course) => [fold(course[column]), course])),
    ),
    codes: new Set((await currentClasses(context, actor)).map(({ code }) => code.toLowerCase())),
    newCourses: [],
  };
}

/** Such as 11A-MAT, and then 11A-MAT2. */
function freeCode(taken: ReadonlySet<string>, group: string, subject: string): string {
  const letters = fold(subject).match(/[\p{L}\p{N}]/gu) ?? [];
  const stem = `${group.replaceAll(' ', '')}-${letters.slice(0, 3).join('').toUpperCase()}`;

  let code = stem;
  for (let number = 2; taken.has(code.toLowerCase()); number += 1) code = `${stem}${number}`;

  return code;
}

export function createSharedClass(
  context: Context,
  actor: Actor,
  homeGroupId: string,
  { subject, teacherIds, code: wantedCode }: NewSharedClass & { code?: string },
  known?: Catalogue,
): Promise<{ id: string; name: string }> {
  return changeHomeGroup(context, actor, homeGroupId, async (context, group) => {
    const { courses, codes, newCourses } = known ?? (await readCatalogue(context, actor));
    const course = courses.get(fold(subject)) ?? (await createCourse(context, actor, { code: '', name: subject }));
    const code = wantedCode ?? freeCode(codes, group.name, course.name);
    const name = `${course.name.slice(0, LONGEST.subject)} ${group.name}`;

    if (!courses.has(fold(subject))) newCourses.push(subject);
    courses.set(fold(subject), course);
    codes.add(code.toLowerCase());

    const { id } = await createClass(context, actor, { code, name, courseId: course.id, teacherIds });
    await context.db.insertInto('homeGroupClasses').values({ classId: id, homeGroupId }).execute();
    await enrolMembers(context, actor, group, id);

    return { id, name };
  });
}
