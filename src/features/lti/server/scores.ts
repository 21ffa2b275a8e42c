import { z } from 'zod';
import type { Actor } from '#core/actor';
import type { Instant } from '#core/time';
import { requireClass } from '#features/classes/server';
import type { RunCounts } from '#features/connections/domain';
import type { Progress } from '#features/connections/server';
import { buildReport } from '#features/reports/server';
import { settingsAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { callOutside } from '#platform/server/outside';
import type { ScoreSync } from '../domain';
import { gradeColumn, ltiProblem } from '../domain';
import type { LinkedCourse } from './courses';
import { learnersOf } from './courses';
import { authorisation, causeOf, readAnswer, readPages, SCOPES } from './services';

const RESOURCE_ID = 'adsum-attendance';
const LABELS = { en: 'Attendance', es: 'Asistencia' };
const MEDIA = 'application/vnd.ims.lis';

/** These are about one student, such as one who has left the course. Any other failure would meet the rest too. */
const OWN_REFUSALS = [400, 409, 422];

type Score = ScoreSync['scores'][number] & { subject: string };

async function changedScores(context: Context, actor: Actor, course: LinkedCourse): Promise<Score[]> {
  const { classId } = course;
  const report = await buildReport(context, actor, await requireClass(context, actor, classId, 'manage'), {
    isSettled: true,
  });
  const learners = await learnersOf(context, course);

  return report.people.flatMap(({ id, name, percent: exact }) => {
    const [learner, percent] = [learners.get(id), exact === null ? null : Number(exact.toFixed(2))];

    return learner && percent !== learner.percent ? { id, name, percent, subject: learner.subject, refusal: null } : [];
  });
}

/** The link's own column if it has one, or else one of Adsum's in the course's gradebook. */
async function columnOf(
  context: Context,
  { columnUrl, columnsUrl, platform }: LinkedCourse,
  headers: { authorization: string },
): Promise<string> {
  if (columnUrl || !columnsUrl) return columnUrl ?? '';

  const columns = await readPages(
    'AGS',
    columnsUrl,
    { ...headers, accept: `${MEDIA}.v2.lineitemcontainer+json` },
    z.array(gradeColumn),
  );
  const own = columns.find(({ resourceId }) => resourceId === RESOURCE_ID);
  if (own) return own.id;

  const type = `${MEDIA}.v2.lineitem+json`;
  const body = JSON.stringify({
    label: LABELS[(await settingsAt(context, platform.siteId)).language],
    scoreMaximum: 100,
    resourceId: RESOURCE_ID,
  });

  return readAnswer(
    'AGS',
    await callOutside(columnsUrl, {
      method: 'POST',
      headers: { ...headers, 'content-type': type, accept: type },
      body,
    }),
    gradeColumn,
  ).id;
}

/** One without a number clears the grade. */
function scoreMessage({ subject, percent }: Score, timestamp: Instant): string {
  const grade =
    percent === null
      ? { gradingProgress: 'NotReady' }
      : { gradingProgress: 'FullyGraded', scoreGiven: percent, scoreMaximum: 100 };

  return JSON.stringify({ userId: subject, timestamp, activityProgress: 'Completed', ...grade });
}

async function noteSent({ db }: Context, classId: string, { id: personId, percent }: Score): Promise<void> {
  await db
    .updateTable('ltiMembers')
    .set({ percent })
    .where((row) => row.and({ classId, personId }))
    .execute();
}

export async function previewScores(
  context: Context,
  actor: Actor,
  course: LinkedCourse,
): Promise<{ scores: Score[]; counts: RunCounts }> {
  if (!course.columnUrl && !course.columnsUrl) throw ltiProblem('lti-service-missing', { service: 'AGS' });

  const scores = await changedScores(context, actor, course);

  return { scores, counts: { scores: scores.length } };
}

/** By Assignment and Grade Services. A roll that is still going on doesn't count yet. */
export async function sendScores(
  context: Context,
  actor: Actor,
  course: LinkedCourse,
  progress: Progress,
): Promise<ScoreSync> {
  const { scores, counts } = await previewScores(context, actor, course);
  if (scores.length === 0) return { scores, counts };

  const headers = await authorisation(
    context,
    course.platform,
    course.columnUrl ? [SCOPES.scores] : [SCOPES.columns, SCOPES.scores],
  );
  const url = new URL(await columnOf(context, course, headers));

  // Moodle's addresses have a query, which stays at the end.
  url.pathname = `${url.pathname.replace(/\/$/, '')}/scores`;

  for (const [place, score] of scores.entries()) {
    const answer = await callOutside(url.href, {
      method: 'POST',
      headers: { ...headers, 'content-type': `${MEDIA}.v1.score+json` },
      body: scoreMessage(score, context.now()),
    });

    if (answer.isOk) await noteSent(context, course.classId, score);
    else if (OWN_REFUSALS.includes(answer.status)) score.refusal = causeOf(answer);
    else throw ltiProblem('lti-service-failed', { service: 'AGS', cause: `HTTP ${answer.status}` });
    await progress((place + 1) / scores.length);
  }

  const skipped = scores.filter(({ refusal }) => refusal).length;

  return { scores, counts: { scores: scores.length - skipped, skipped } };
}
