import type { ClipboardEvent, KeyboardEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { stepFor } from '#features/grades/domain';
import { dotted } from '#platform/browser/text';
import { gridStyles, toast } from '#platform/browser/ui';
import { type Assessment, type Gradebook, meanOf, pastedCells, runningAverage } from '../domain';
import styles from './score-grid.module.css';
import { type Edits, keyOf } from './use-edits';
import { showPercent, showScore, typedScore } from './words';

const STEPS: Record<string, [rows: number, columns: number]> = {
  Enter: [1, 0],
  ArrowDown: [1, 0],
  ArrowUp: [-1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function averagesOf({ students, assessments }: Gradebook): (number | null)[] {
  return students.map(({ cells }) =>
    runningAverage(assessments.map((assessment, column) => ({ ...assessment, score: cells[column]?.score ?? null }))),
  );
}

/** As in a spreadsheet. Left and right move the caret first, where there is somewhere for it to go. */
function move(event: KeyboardEvent<HTMLInputElement>, row: number, column: number): void {
  const { value, selectionStart, selectionEnd } = event.currentTarget;
  const [rows, columns] = event.key === 'Enter' && event.shiftKey ? [-1, 0] : (STEPS[event.key] ?? [0, 0]);
  const isAtEdge = columns < 0 ? selectionStart === 0 : selectionEnd === value.length;
  if (!rows && !(columns && isAtEdge)) return;

  event.preventDefault();
  event.currentTarget
    .closest('table')
    ?.querySelector<HTMLElement>(`[data-place="${row + rows} ${column + columns}"]`)
    ?.focus();
}

export function ScoreGrid({
  book,
  edits,
  menuOf,
}: {
  book: Gradebook;
  edits: Edits;
  menuOf(assessment: Assessment): ReactNode;
}): ReactNode {
  const { t } = useTranslation('gradebook');
  const { assessments, students, scale } = book;
  const averages = averagesOf(book);

  function type(row: number, column: number, text: string): boolean {
    const [student, assessment] = [students[row], assessments[column]];
    if (!student || !assessment || assessment.type === 'attendance') return false;

    edits.type({ personId: student.id, assessment, text, version: student.cells[column]?.version ?? 0 });

    return true;
  }

  function paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(text)) return;

    const lost = pastedCells(text).flatMap((cells, down) =>
      cells.filter((cell, across) => cell.trim() && !type(row + down, column + across, cell)),
    );

    event.preventDefault();
    edits.commit();
    if (lost.length > 0) toast(t('pastedOutside', { count: lost.length }));
  }

  function cellOf(
    { id: personId, name, cells }: Gradebook['students'][number],
    row: number,
    assessment: Assessment,
    column: number,
  ): ReactNode {
    const { score = null, published = null } = cells[column] ?? {};
    const edit = edits.all.get(keyOf({ personId, assessment }));
    const isDraft = score !== published || edit !== undefined;

    return (
      <td key={assessment.id}>
        <input
          className={styles.cell}
          aria-label={dotted(name, assessment.name, isDraft && t('draft'))}
          aria-invalid={Boolean(edit?.error)}
          data-place={`${row} ${column}`}
          data-tone={edit?.error ? 'red' : (isDraft && 'yellow') || undefined}
          placeholder="–"
          inputMode="decimal"
          autoComplete="off"
          readOnly={assessment.type === 'attendance'}
          value={edit?.text ?? typedScore(score)}
          onChange={(event) => type(row, column, event.currentTarget.value)}
          onFocus={(event) => event.currentTarget.select()}
          onBlur={edits.commit}
          onPaste={(event) => paste(event, row, column)}
          onKeyDown={(event) => {
            if (event.key === 'Escape') edits.discard({ personId, assessment });
            if (event.key === 'Enter') edits.commit();
            move(event, row, column);
          }}
        />
      </td>
    );
  }

  return (
    <div className={gridStyles.frame}>
      <table className={gridStyles.grid}>
        <thead>
          <tr>
            <th scope="col">{t('student')}</th>
            <th scope="col">{t('average')}</th>
            {assessments.map((assessment) => (
              <th key={assessment.id} scope="col">
                <div className={styles.heading}>
                  <div>
                    {assessment.name}
                    <small>
                      {t('heading', { maximum: showScore(assessment.maximum), weight: showScore(assessment.weight) })}
                    </small>
                  </div>
                  {menuOf(assessment)}
                </div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {students.map((student, row) => {
            const average = averages[row] ?? null;

            return (
              <tr key={student.id}>
                <th scope="row">
                  {student.name}
                  {student.hasLeft && <small>{t('hasLeft')}</small>}
                </th>
                <td>{dotted(showPercent(average), average !== null && stepFor(scale, average).name)}</td>
                {assessments.map((assessment, column) => cellOf(student, row, assessment, column))}
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{t('classAverage')}</th>
            <td>{showPercent(meanOf(averages))}</td>
            {assessments.map(({ id }, column) => (
              <td key={id}>{showScore(meanOf(students.map(({ cells }) => cells[column]?.score ?? null)))}</td>
            ))}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
