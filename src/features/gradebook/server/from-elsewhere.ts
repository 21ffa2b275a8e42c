import type { Actor } from '#core/actor';
import { Problem } from '#core/problem';
import type { Context } from '#platform/server/context';
import type { Cell, ScoreChange } from '../domain';
import { toScore } from './book';
import { saveScores } from './scores';

// For work that is marked on another screen. The caller has checked rights.

export async function cellsOf({ db }: Context, assessmentId: string): Promise<(personId: string) => Cell> {
  const rows = await db.selectFrom('scores').selectAll().where('assessmentId', '=', assessmentId).execute();
  const byPerson = new Map(rows.map((row) => [row.personId, row]));

  return (personId) => {
    const { score, published, version = 0 } = byPerson.get(personId) ?? {};

    return { score: toScore(score), published: toScore(published), version };
  };
}

/** Inside a transaction, which one refusal ends. */
export async function saveAllScores(
  context: Context,
  actor: Actor,
  classId: string,
  changes: readonly ScoreChange[],
): Promise<void> {
  const refusal = (await saveScores(context, actor, classId, changes)).find(({ refusal }) => refusal)?.refusal;
  if (refusal) throw new Problem(409, refusal);
}
