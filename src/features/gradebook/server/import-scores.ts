import type { Actor } from '#core/actor';
import { byId } from '#core/collections';
import type { Reason } from '#core/problem';
import type { Table } from '#core/table';
import { peopleByIds } from '#features/people/server';
import type { Context } from '#platform/server/context';
import { previewOf, readTable } from '#platform/server/tables';
import type { ScoreFile, ScoreFileOptions } from '../domain';
import { readScoreFile } from '../domain/read-score-file';
import { readGradebook } from './book';

export async function previewScores(
  context: Context,
  actor: Actor,
  classId: string,
  file: Uint8Array,
  options: ScoreFileOptions,
): Promise<Table & { result: ScoreFile | null; refusal: Reason | null }> {
  const book = await readGradebook(context, actor, classId);
  const people = byId(
    await peopleByIds(
      context,
      actor,
      book.students.map(({ id }) => id),
    ),
  );
  const students = book.students.map((student) => ({ ...student, email: people.get(student.id)?.email }));
  const table = await readTable(file, options);

  return previewOf(
    table,
    Promise.resolve().then(() => readScoreFile(table.rows, { ...book, students }, options.assessmentId)),
  );
}
