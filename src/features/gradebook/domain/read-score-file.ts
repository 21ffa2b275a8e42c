import { Problem } from '#core/problem';
import type { TableRow } from '#core/table';
import { fold } from '#core/text';
import { type PeopleTable, readPeopleTable, rosterProblem } from '#features/rosters/domain';
import type { Assessment, Gradebook, ScoreFile } from './contracts';
import { gradebookProblem } from './problems';
import { readScore } from './read-score';

type Student = Gradebook['students'][number];

const SCORE_HEADING = /^(score|grade|mark|points|result|nota|calificacion|puntos|puntuacion|resultado)s?$/;

const keyOf = (heading: string): string => fold(heading).replace(/[^\p{L}\p{N}]/gu, '');

/** Moodle and Canvas add a type before a name, and a unit or an id after it. */
function assessmentCalled(heading: string, assessments: readonly Assessment[]): Assessment | undefined {
  const bare = heading.replace(/[([][^()[\]]*[)\]]\s*$/, '');

  return [heading, bare, bare.replace(/^[^:]*:/, '')]
    .map((name) => assessments.find((one) => keyOf(name) && keyOf(one.name) === keyOf(name)))
    .find(Boolean);
}

/** By column. */
function matchColumns(
  { headings }: PeopleTable<Student>,
  typed: readonly Assessment[],
  chosen?: Assessment,
): Map<number, Assessment> {
  const named = headings.map((heading) => assessmentCalled(heading, typed));
  const columns = new Map(
    named.flatMap((one, column) =>
      one && named.indexOf(one) === column && (!chosen || one === chosen) ? [[column, one] as const] : [],
    ),
  );
  const others = headings.flatMap((heading, column) => (heading && !named[column] ? column : []));
  const [only, another] =
    others.length > 1 ? others.filter((column) => SCORE_HEADING.test(keyOf(headings[column] ?? ''))) : others;

  if (columns.size === 0 && chosen && only !== undefined && another === undefined) columns.set(only, chosen);
  if (columns.size === 0) throw gradebookProblem('no-score-column');

  return columns;
}

/** An empty cell changes nothing, so a file never wipes a score. */
export function readScoreFile(
  rows: readonly TableRow[],
  { assessments, students }: Pick<Gradebook, 'assessments' | 'students'>,
  assessmentId?: string,
): ScoreFile {
  const typed = assessments.filter(({ type }) => type !== 'attendance');
  const table = readPeopleTable(
    rows,
    students,
    (heading) => assessmentCalled(heading, typed) !== undefined || SCORE_HEADING.test(keyOf(heading)),
  );
  const columns = matchColumns(
    table,
    typed,
    typed.find(({ id }) => id === assessmentId),
  );
  const file: ScoreFile = {
    changes: [],
    unchanged: 0,
    skipped: [],
    ignoredColumns: table.headings.filter((heading, column) => heading && !columns.has(column)),
  };
  const seen = new Map<string, unknown>();

  function take(student: Student, assessment: Assessment, text: string): void {
    const [score, key] = [readScore(text, assessment.maximum), `${student.id} ${assessment.id}`];
    const { score: before = null, version = 0 } = student.cells[assessments.indexOf(assessment)] ?? {};
    if (seen.has(key) && seen.get(key) !== score) throw gradebookProblem('score-twice');

    if (score === before || seen.has(key)) file.unchanged++;
    else
      file.changes.push({
        personId: student.id,
        assessmentId: assessment.id,
        student: student.name,
        assessment: assessment.name,
        score,
        before,
        version,
      });
    seen.set(key, score);
  }

  for (const { row, cells, person, who } of table.rows) {
    const filled = [...columns].filter(([column]) => cells[column]);
    if (!person && filled.length > 0)
      file.skipped.push({ row, reason: rosterProblem('person-unmatched', { value: who }).reason });

    for (const [column, assessment] of person ? filled : []) {
      try {
        take(person as Student, assessment, cells[column] ?? '');
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        file.skipped.push({ row, reason: error.reason });
      }
    }
  }

  return file;
}
