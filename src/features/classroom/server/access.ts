import { type Actor, isStaff, isSupervisor, requirePerson } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import type { Language } from '#core/languages';
import type { Problem } from '#core/problem';
import { classProblem, isStaying, type Member } from '#features/classes/domain';
import { type ClassRow, membersOf, selectClasses, teacherIdsOf } from '#features/classes/server';
import { inEachLanguage, notify } from '#features/notifications/server';
import { requireArea, todayAt } from '#features/sites/server';
import { type AttemptLimit, spendAttempt } from '#platform/server/attempts';
import type { Context } from '#platform/server/context';
import { classroomProblem } from '../domain';

const WRITING: AttemptLimit = { name: 'classroom', attempts: 20, minutes: 1 };

/** A class, and what the actor is to it. */
export interface Room extends ClassRow {
  teacherIds: string[];
  /** Its teachers, and supervisors. */
  canManage: boolean;
  teaches: boolean;
  studies: boolean;
}

/** The students who are in the class now, or those among `personIds`. */
export async function studentsOf(
  context: Context,
  actor: Actor,
  classId: string,
  personIds?: string[],
): Promise<Member[]> {
  return (await membersOf(context, classId, personIds)).filter((member) => isStaying(member, todayAt(context, actor)));
}

/** Someone who has left a class still sees their marks in it, but not its classroom. To them it is `missing`. */
export async function enterRoom(
  context: Context,
  actor: Actor,
  classId: string | undefined,
  missing: Problem = classProblem('class-not-found'),
): Promise<Room> {
  const row = classId && (await selectClasses(context, actor, 'view').where('id', '=', classId).executeTakeFirst());
  if (!row) throw missing;

  const teacherIds = await teacherIdsOf(context, row.id);
  const teaches = isStaff(actor) && teacherIds.includes(actor.id);
  const canManage = teaches || isSupervisor(actor);
  const studies = !canManage && (await studentsOf(context, actor, row.id, [actor.id])).length > 0;

  if (!canManage && !studies) throw missing;
  await requireArea(context, actor.site.id, 'classroom');

  return { ...row, teacherIds, canManage, teaches, studies };
}

export function requireOpen(room: Room): Room {
  if (room.archivedAt) throw classroomProblem('classroom-archived');

  return room;
}

export function requireManaging(room: Room): Room {
  if (!room.canManage) throw generalProblem('forbidden');

  return requireOpen(room);
}

export async function requireMayWrite(context: Context, actor: Actor, room: Room): Promise<void> {
  requirePerson(actor);
  requireOpen(room);
  if (!(await spendAttempt(context, WRITING, actor.id))) throw classroomProblem('too-many-posts');
}

interface News {
  titles: Record<Language, string>;
  about: string;
  link: string;
}

/** Tells these people, or else all the students, and never the actor. */
export async function tellRoom(
  context: Context,
  actor: Actor,
  room: Room,
  news: News,
  personIds?: string[],
): Promise<void> {
  const told = personIds ?? (await studentsOf(context, actor, room.id)).map(({ id }) => id);
  const body = [room.name, news.about].filter(Boolean).join(': ');

  await notify(
    context,
    'classroom',
    told.filter((id) => id !== actor.id),
    {
      wording: inEachLanguage((language) => ({ title: news.titles[language], body })),
      link: news.link,
    },
  );
}
