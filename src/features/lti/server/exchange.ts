import type { Actor } from '#core/actor';
import { Problem } from '#core/problem';
import { selectClasses } from '#features/classes/server';
import { isNightlyDue, recordRun, tellOfFailure } from '#features/connections/server';
import type { Context } from '#platform/server/context';
import type { RosterSync, ScoreSync } from '../domain';
import { requireCourse } from './courses';
import { takeRoster } from './roster';
import { previewScores, sendScores } from './scores';

export async function syncRoster(
  context: Context,
  actor: Actor,
  classId: string,
  dryRun?: boolean,
): Promise<RosterSync> {
  const course = await requireCourse(context, actor, classId);
  const take = (): Promise<RosterSync> => takeRoster(context, course, { dryRun });

  return dryRun ? take() : recordRun(context, actor, { kind: 'lti', action: 'roster', classId }, take);
}

export async function syncScores(
  context: Context,
  actor: Actor,
  classId: string,
  dryRun?: boolean,
): Promise<ScoreSync> {
  const course = await requireCourse(context, actor, classId);
  if (dryRun) return previewScores(context, actor, course);

  return recordRun(context, actor, { kind: 'lti', action: 'scores', classId }, (progress) =>
    sendScores(context, actor, course, progress),
  );
}

export async function exchangeNightly(context: Context, operator: Actor, signal?: AbortSignal): Promise<void> {
  const classes = await selectClasses(context, operator, 'manage')
    .innerJoin('ltiCourses', 'ltiCourses.classId', 'classes.id')
    .where('isNightly', '=', 1)
    .where('archivedAt', 'is', null)
    .execute();
  const failed: string[] = [];

  for (const { id: classId, name } of classes) {
    if (signal?.aborted || !(await isNightlyDue(context, operator, 'lti', classId))) continue;

    const course = await requireCourse(context, operator, classId);
    await recordRun(context, operator, { kind: 'lti', action: 'nightly', classId }, async (progress) => {
      const roster = course.rosterUrl ? await takeRoster(context, course, { isUnattended: true }) : undefined;
      const scores =
        (course.columnUrl ?? course.columnsUrl) ? await sendScores(context, operator, course, progress) : undefined;

      return { counts: { ...roster?.counts, ...scores?.counts } };
    }).catch((error) => (error instanceof Problem ? failed.push(name) : Promise.reject(error)));
  }

  if (failed.length > 0)
    await tellOfFailure(context, operator.site.id, `LTI: ${failed.slice(0, 5).join(', ')}`, '/settings/lti');
}
