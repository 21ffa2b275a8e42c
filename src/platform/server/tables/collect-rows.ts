import { TABLE_LIMITS, type TableRow } from '#core/table';
import { tableProblem } from '#core/table-problems';
import { normalized } from '#core/text';

// Joiners (U+200C, U+200D) are part of Persian and Indic spelling, so they go only from the ends of a cell.
const INVISIBLE = /[^\P{Cc}\t\n]|[\p{Cs}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/gu;
const OUTER_JOINERS = /^[\u200c\u200d]{1,4}|[\u200c\u200d]{1,4}$/g;
const COLOUR_CODE = /\p{Cc}\[[\d;]{1,20}m/gu;
const PRINTABLE_ASCII = /^[ -~]*$/;

/** Cleans the rows of any format and drops the empty ones. Stops reading at the first row that passes a limit. */
export function collectRows(source: Iterable<TableRow>): TableRow[] {
  const rows: TableRow[] = [];
  let cellCount = 0;

  for (const { number, cells: written } of source) {
    const cells = written.map(cleanCell);
    cells.length = cells.findLastIndex(Boolean) + 1;
    if (cells.length === 0) continue;
    if (cells.some(({ length }) => length > TABLE_LIMITS.charactersInCell)) {
      throw tableProblem('table-cell-too-long', { row: number, limit: TABLE_LIMITS.charactersInCell });
    }

    rows.push({ number, cells });
    cellCount += cells.length;
    checkSize(rows.length, cellCount);
  }

  return rows;
}

/** Puts text in its column. Empty cells past the limit are ignored, since spreadsheets pad their rows with them. */
export function setCell(row: TableRow, column: number, text: string): void {
  if (text === '') return;
  if (column >= TABLE_LIMITS.columns) {
    throw tableProblem('table-too-many-columns', { row: row.number, limit: TABLE_LIMITS.columns });
  }

  while (row.cells.length < column) row.cells.push('');
  row.cells[column] = text;
}

export function checkSize(rows: number, cells: number): void {
  if (rows > TABLE_LIMITS.rows + TABLE_LIMITS.headingRows) {
    throw tableProblem('table-too-many-rows', { limit: TABLE_LIMITS.rows });
  }
  if (cells > TABLE_LIMITS.cells) throw tableProblem('table-too-many-cells', { limit: TABLE_LIMITS.cells });
}

function cleanCell(written: string): string {
  const text = (PRINTABLE_ASCII.test(written) ? written : tidyUnicode(written)).trim();

  // Exports write ="00123" or '00123 to keep leading zeros, and '=text to keep text from running as a formula.
  if (/^="[^"]*"$/.test(text)) return text.slice(2, -1).trim();

  return /^'([=+\-@\t]|\d+$)/.test(text) ? text.slice(1).trim() : text;
}

function tidyUnicode(text: string): string {
  const visible = text
    .replace(/\r\n?|\v/g, '\n')
    .replace(COLOUR_CODE, '')
    .replace(INVISIBLE, '')
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .trim()
    .replace(OUTER_JOINERS, '');

  return normalized(visible);
}
