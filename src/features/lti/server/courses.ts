import type { Actor } from '#core/actor';
import { requireClass } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import { bit, insertMissing, type Tables } from '#platform/server/database';
import type { CourseLink } from '../domain';
import { ltiProblem } from '../domain';
import type { StoredPlatform } from './platforms';
import { platformsBy } from './platforms';

export type LinkedCourse = Tables['ltiCourses'] & { platform: StoredPlatform };

async function linkedCourse(context: Context, actor: Actor, classId: string): Promise<LinkedCourse | undefined> {
  await requireClass(context, actor, classId, 'manage');
  const row = await context.db.selectFrom('ltiCourses').selectAll().where('classId', '=', classId).executeTakeFirst();
  const [platform] = await platformsBy(context, 'id', row?.platformId ?? '');

  return row && platform && { ...row, platform };
}

export async function requireCourse(context: Context, actor: Actor, classId: string): Promise<LinkedCourse> {
  return (await linkedCourse(context, actor, classId)) ?? Promise.reject(ltiProblem('lti-not-linked'));
}

export async function readLink(context: Context, actor: Actor, classId: string): Promise<CourseLink | null> {
  const course = await linkedCourse(context, actor, classId);
  if (!course) return null;

  return {
    platform: course.platform.name,
    course: course.name,
    hasRoster: course.rosterUrl !== null,
    hasScores: (course.columnUrl ?? course.columnsUrl) !== null,
    isNightly: course.isNightly === 1,
  };
}

export async function setNightly(context: Context, actor: Actor, classId: string, isNightly: boolean): Promise<void> {
  await requireCourse(context, actor, classId);
  await context.db
    .updateTable('ltiCourses')
    .set({ isNightly: bit(isNightly) })
    .where('classId', '=', classId)
    .execute();
}

/** Those who are or were its learners on the platform, by their ids here. */
export async function learnersOf(
  { db }: Context,
  { platformId, classId }: LinkedCourse,
): Promise<Map<string, { subject: string; percent: number | null }>> {
  const rows = await db
    .selectFrom('ltiMembers')
    .innerJoin('ltiUsers', 'ltiUsers.personId', 'ltiMembers.personId')
    .select(['ltiMembers.personId', 'subject', 'percent'])
    .where('platformId', '=', platformId)
    .where('classId', '=', classId)
    .execute();

  return new Map(rows.map((row) => [row.personId, row]));
}

export async function noteLearners({ db }: Context, classId: string, personIds: readonly string[]): Promise<void> {
  await insertMissing(
    db,
    'ltiMembers',
    personIds.map((personId) => ({ classId, personId })),
  );
}
