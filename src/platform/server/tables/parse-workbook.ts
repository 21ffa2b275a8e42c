import { type CellObject, read, set_cptable, type WorkBook } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import type { Problem } from '#core/problem';
import type { TableRow } from '#core/table';
import { tableProblem } from '#core/table-problems';
import { cellText } from './cell-text';
import { collectRows, setCell } from './collect-rows';
import type { Sheet, WorkbookRequest } from './workbook';

const PARSING = { dense: true, cellNF: true, cellFormula: false, cellHTML: false };

export function parseWorkbook({ workbook, sheet }: WorkbookRequest): Sheet {
  const book = open(typeof workbook === 'string' ? workbook : Buffer.from(workbook));
  const sheets = book.SheetNames;

  if (sheet && !sheets.includes(sheet)) throw tableProblem('table-unknown-sheet', { sheet, sheets: sheets.join(', ') });

  const visible = sheets.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden);

  for (const name of sheet ? [sheet] : visible) {
    const rows = collectRows(rowsOf(book, name));
    if (sheet || rows.length > 0) return { sheets, sheet: name, rows };
  }

  return { sheets, sheet: null, rows: [] };
}

function open(workbook: Buffer | string): WorkBook {
  // Workbooks from before Excel 97 keep their text in a code page.
  set_cptable(codePages);

  try {
    return read(workbook, { ...PARSING, type: typeof workbook === 'string' ? 'string' : 'buffer' });
  } catch (error) {
    throw explain(error, workbook);
  }
}

function explain(error: unknown, workbook: Buffer | string): Problem {
  if (/password|encrypt/i.test(String(error))) return tableProblem('table-password-protected');

  // Word and PowerPoint used the same container as xls, with a stream of their own name inside.
  const holds = (stream: string): boolean => Buffer.isBuffer(workbook) && workbook.includes(stream, 0, 'utf16le');

  return tableProblem(holds('WordDocument') || holds('PowerPoint Document') ? 'table-is-document' : 'table-damaged');
}

/** The library files a cell whose address is malformed under -1 or NaN. */
function placeOf(key: string): number {
  if (!/^\d+$/.test(key)) throw tableProblem('table-damaged');

  return Number(key);
}

/** Visits only the cells that exist: a sheet may claim a million rows because somebody once formatted a column. */
function* rowsOf(book: WorkBook, name: string): Generator<TableRow> {
  const sheet = book.Sheets[name];
  if (!sheet) throw tableProblem('table-damaged');

  const grid: CellObject[][] = sheet['!data'] ?? [];
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);

  for (const [index, cells] of Object.entries(grid)) {
    const row: TableRow = { number: placeOf(index) + 1, cells: [] };
    for (const [column, cell] of Object.entries(cells)) setCell(row, placeOf(column), cellText(cell, date1904));

    yield row;
  }
}
