import type { Actor } from '#core/actor';
import { unique } from '#core/collections';
import { actorNames } from '#features/accounts/server';
import type { Context } from '#platform/server/context';
import type { HistoryLine, ScoreChange } from '../domain';
import { managedAssessment } from './assessments';
import { toScore } from './book';

export async function lastEditor(context: Context, { assessmentId, personId }: ScoreChange): Promise<string> {
  const { madeBy = '' } =
    (await context.db
      .selectFrom('scoreChanges')
      .select('madeBy')
      .where((row) => row.and({ assessmentId, personId, isPublication: 0 }))
      .orderBy('madeAt', 'desc')
      .orderBy('id', 'desc')
      .executeTakeFirst()) ?? {};

  return (await actorNames(context, [madeBy])).get(madeBy) ?? '';
}

export async function readHistory(context: Context, actor: Actor, assessmentId: string): Promise<HistoryLine[]> {
  await managedAssessment(context, actor, assessmentId);

  const rows = await context.db
    .selectFrom('scoreChanges')
    .selectAll()
    .where('assessmentId', '=', assessmentId)
    .orderBy('madeAt', 'desc')
    .orderBy('id', 'desc')
    .execute();
  const names = await actorNames(context, unique(rows.flatMap(({ personId, madeBy }) => [personId, madeBy])));

  return rows.map(({ id, madeAt, madeBy, personId, score, isPublication }) => ({
    ...{ id, at: madeAt, by: names.get(madeBy) ?? '', student: names.get(personId) ?? '' },
    ...{ score: toScore(score), isPublication: isPublication === 1 },
  }));
}
