import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import { fileInReach } from '#features/advising/server';
import type { ClassRow } from '#features/classes/server';
import type { Scale } from '#features/grades/domain';
import { scaleAt, standingResults } from '#features/grades/server';
import { buildReport } from '#features/reports/server';
import type { Context } from '#platform/server/context';
import { type ClassGrades, meanOf } from '../domain';
import { FEWEST_FOR_AVERAGE } from '../domain/limits';
import { assessmentsOf } from './assessments';
import { scoreRowsOf, toScore } from './book';
import { courseTermsOf } from './finals';

async function gradesIn(context: Context, actor: Actor, row: ClassRow, personId: string): Promise<ClassGrades> {
  const scores = groupBy(await scoreRowsOf(context, row.id), ({ assessmentId }) => assessmentId);
  const items = (await assessmentsOf(context, row.id)).map((assessment) => {
    const all = scores.get(assessment.id) ?? [];
    const numbers = all.map(({ published }) => toScore(published)).filter((score) => typeof score === 'number');

    return {
      ...assessment,
      score: toScore(all.find((one) => one.personId === personId)?.published),
      classAverage: numbers.length < FEWEST_FOR_AVERAGE ? null : meanOf(numbers),
    };
  });
  const [attendance] = (await buildReport(context, actor, row, { personId, isSettled: true })).people;
  const grade =
    (await standingResults(context, { classId: row.id })).find((one) => one.personId === personId)?.grade ?? null;

  return {
    ...row,
    items,
    credits: (await courseTermsOf(context, row.id)).terms?.credits ?? null,
    grade,
    attendance: attendance?.outlook.soFar ?? null,
    isCurrent: !row.archivedAt && !grade,
  };
}

/** Only what is published. Without a class, it gives those that are not archived. */
export async function readGrades(
  context: Context,
  actor: Actor,
  personId: string,
  classId?: string,
): Promise<{ scale: Scale; classes: ClassGrades[] }> {
  await fileInReach(context, actor, personId);

  const { db } = context;
  const enrolled = db
    .selectFrom('classes')
    .selectAll()
    .where('id', 'in', db.selectFrom('enrolments').select('classId').where('personId', '=', personId))
    .orderBy('name');
  const classes: ClassGrades[] = [];

  for (const row of await (classId
    ? enrolled.where('id', '=', classId)
    : enrolled.where('archivedAt', 'is', null)
  ).execute())
    classes.push(await gradesIn(context, actor, row, personId));

  return { classes, scale: await scaleAt(context, actor.site.id) };
}
