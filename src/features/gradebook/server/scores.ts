import type { Actor } from '#core/actor';
import { byId } from '#core/collections';
import { Problem } from '#core/problem';
import { membersOf, requireClass } from '#features/classes/server';
import { markProblem } from '#features/marks/domain';
import { inEachLanguage, notify } from '#features/notifications/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { inBatches, insertAll, type Tables } from '#platform/server/database';
import { gradebookProblem, requireWithin, type Score, type ScoreChange, type ScoreVerdict } from '../domain';
import { assessmentsOf, managedAssessment } from './assessments';
import { bookOf, scoreRowsOf, toScore } from './book';
import { lastEditor } from './history';

type ScoreRow = Tables['scores'];

const NEWS = { en: 'You have a new score', es: 'Tienes una nota nueva' };

const toText = (score: Score): string | null => (score === null ? null : String(score));

/** No score changes without a line of history. */
async function write(
  { db, now }: Context,
  actor: Actor,
  rows: readonly ScoreRow[],
  isPublication: 0 | 1,
): Promise<void> {
  const latest = new Map(rows.map((row) => [`${row.assessmentId} ${row.personId}`, row]));
  const lines = rows.map(({ assessmentId, personId, score }) => ({
    id: newId(),
    assessmentId,
    personId,
    score,
    isPublication,
    madeAt: now(),
    madeBy: actor.id,
  }));

  await inBatches([...latest.values()], (batch) =>
    db
      .insertInto('scores')
      .values(batch)
      .onConflict((conflict) =>
        conflict.columns(['assessmentId', 'personId']).doUpdateSet(({ ref }) => ({
          score: ref('excluded.score'),
          published: ref('excluded.published'),
          version: ref('excluded.version'),
        })),
      )
      .execute(),
  );
  await insertAll(db, 'scoreChanges', lines);
}

/** A change that says what stands already is no conflict, so sending one again is harmless. */
export function saveScores(
  context: Context,
  actor: Actor,
  classId: string,
  changes: readonly ScoreChange[],
): Promise<ScoreVerdict[]> {
  return transaction(context, async (context) => {
    await requireClass(context, actor, classId, 'manage');

    const [assessments, members] = [
      byId(await assessmentsOf(context, classId)),
      byId(await membersOf(context, classId)),
    ];
    const stored = new Map(
      (await scoreRowsOf(context, classId)).map((row) => [`${row.assessmentId} ${row.personId}`, row]),
    );
    const [written, verdicts]: [ScoreRow[], ScoreVerdict[]] = [[], []];

    async function apply(change: ScoreChange, before: ScoreRow): Promise<ScoreRow> {
      const assessment = assessments.get(change.assessmentId);
      if (!assessment) throw gradebookProblem('assessment-not-found');
      if (!members.has(change.personId)) throw markProblem('not-enrolled');
      if (assessment.type === 'attendance') throw gradebookProblem('attendance-is-derived');

      requireWithin(change.score, assessment.maximum);
      if (toText(change.score) === before.score) return before;
      if (change.version !== before.version)
        throw gradebookProblem('score-changed', { name: await lastEditor(context, change) });

      return { ...before, score: toText(change.score), version: before.version + 1 };
    }

    for (const change of changes) {
      const { assessmentId, personId } = change;
      const before = stored.get(`${assessmentId} ${personId}`) ?? {
        assessmentId,
        personId,
        score: null,
        published: null,
        version: 0,
      };
      const outcome = await apply(change, before).catch((error) =>
        error instanceof Problem ? error : Promise.reject(error),
      );
      const row = outcome instanceof Problem ? before : outcome;

      if (row !== before) written.push(row);
      stored.set(`${assessmentId} ${personId}`, row);
      verdicts.push({
        score: toScore(row.score),
        version: row.version,
        refusal: outcome instanceof Problem ? outcome.reason : null,
      });
    }

    await write(context, actor, written, 0);

    return verdicts;
  });
}

/** Only those whose score is new are told. With `onlyFor` it is for one student, whom the caller tells. */
export function publishScores(
  context: Context,
  actor: Actor,
  assessmentId: string,
  onlyFor?: string,
): Promise<{ published: number }> {
  return transaction(context, async (context) => {
    const [{ name }, row] = await managedAssessment(context, actor, assessmentId);
    const { assessments, students } = await bookOf(context, actor, row);
    const column = assessments.findIndex(({ id }) => id === assessmentId);
    const rows = students.flatMap(({ id: personId, cells: { [column]: cell } }) =>
      cell && cell.score !== cell.published && personId === (onlyFor ?? personId)
        ? { assessmentId, personId, score: toText(cell.score), published: toText(cell.score), version: cell.version }
        : [],
    );
    const wording = inEachLanguage((language) => ({ title: NEWS[language], body: `${row.name}: ${name}` }));

    await write(context, actor, rows, 1);
    if (!onlyFor)
      await notify(
        context,
        'studies',
        rows.map(({ personId }) => personId),
        { wording, link: `/classes/${row.id}` },
      );

    return { published: rows.length };
  });
}
