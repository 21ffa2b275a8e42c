import { TABLE_LIMITS, type TableRow } from '#core/table';
import { cellValue, emailIn, looksLikeId, looksLikeName, looksLikeNote } from './cell-values';
import { headingKind } from './headings';
import { meaningsByContent } from './meanings-by-content';
import { type ColumnSample, meaningsByHeading } from './meanings-by-heading';
import type { ColumnMeaning, RosterChoices, RosterLayout } from './roster';
import { STAFF_WORDS } from './vocabulary';

const SAMPLES_SHOWN = 3;
const SAMPLE_ROWS = 200;
const SAMPLE_LENGTH = 120;
const NAMES: ColumnMeaning[] = ['fullName', 'givenName', 'familyName'];

interface Cell {
  meaning: ColumnMeaning;
  value: string;
}

/** Finds the header and what each column means. It never throws, so a preview can show any table and be corrected. */
export function guessLayout(rows: readonly TableRow[], choices: RosterChoices = {}): RosterLayout {
  const headerRow = choices.headerRow === undefined ? findHeaderRow(rows) : choices.headerRow;
  const samples = sampleColumns(rows, headerRow);
  const meanings = applyChoices(guessMeanings(samples), choices.meanings ?? []);

  return {
    headerRow,
    columns: samples.map(({ heading, values }, index) => ({
      heading,
      samples: values.filter(Boolean).slice(0, SAMPLES_SHOWN),
      meaning: meanings[index] ?? 'ignored',
    })),
  };
}

/** In a class list, "Teacher's e-mail" is somebody else's. Here it is the person's own. */
export function guessStaffLayout(rows: readonly TableRow[], choices: RosterChoices): RosterChoices {
  const reword = (cell: string): string => {
    const heading = cell.replace(STAFF_WORDS, 'student');

    return headingKind(heading) ? heading : cell;
  };
  const { headerRow, columns } = guessLayout(
    rows.map((row, index) => (index < TABLE_LIMITS.headingRows ? { ...row, cells: row.cells.map(reword) } : row)),
    choices,
  );

  return { headerRow, meanings: columns.map(({ meaning }) => meaning) };
}

export function namesSomebody(meaning: ColumnMeaning): boolean {
  return NAMES.includes(meaning) || meaning === 'email' || meaning === 'username';
}

/** How many rows of a list without a header come before its first person. */
export function countTitleRows(rows: readonly TableRow[], meanings: ColumnMeaning[]): number {
  const firstPerson = rows.slice(0, TABLE_LIMITS.headingRows).findIndex(({ cells }) => fitsColumns(cells, meanings));

  return Math.max(0, firstPerson);
}

function findHeaderRow(rows: readonly TableRow[]): number | null {
  const top = rows.slice(0, TABLE_LIMITS.headingRows);
  const widths = top.map(({ cells }) => filledCount(cells)).sort((a, b) => a - b);
  const usualWidth = widths[Math.floor(widths.length / 2)] ?? 0;

  const [best] = top
    .filter(({ cells }) => filledCount(cells) >= Math.min(2, usualWidth))
    .map(({ number, cells }) => ({ number, score: headerScore(cells) }))
    .sort((a, b) => b.score - a.score);

  return best && best.score > 0 ? best.number : findUnknownHeader(rows);
}

/** The number of things that a row names, with "Students" or "No", which titles and data also hold, counting less. */
function headerScore(cells: string[]): number {
  if (cells.some(emailIn)) return 0;

  const kinds = new Set(cells.map(headingKind));
  for (const vague of [undefined, 'number', 'group'] as const) kinds.delete(vague);

  const isDoubtful = kinds.size === 1 && cells.some((cell) => /^\d{5,}$/.test(cell) || cell.endsWith(':'));

  return isDoubtful ? 0 : kinds.size - (kinds.has('person') ? 0.5 : 0);
}

/** Headings in any language give themselves away by standing, as plain words, on top of ids or addresses. */
function findUnknownHeader(rows: readonly TableRow[]): number | null {
  const meanings = guessMeanings(sampleColumns(rows, null));
  const above = rows[countTitleRows(rows, meanings) - 1];
  const used = meanings.flatMap((meaning, column) => (meaning === 'ignored' ? [] : [above?.cells[column]]));

  return above && used.length > 1 && used.every(Boolean) && isOnlyWords(above.cells) ? above.number : null;
}

function isOnlyWords(cells: string[]): boolean {
  return !cells.some((cell) => emailIn(cell) || looksLikeId(cell));
}

function fitsColumns(cells: string[], meanings: ColumnMeaning[]): boolean {
  const [first, ...others] = meanings
    .map((meaning, column) => ({ meaning, value: cellValue(cells[column]) }))
    .filter(({ meaning, value }) => value && meaning !== 'ignored');

  if (!first) return false;
  if (others.length > 0) return !isOnlyWords(cells) || [first, ...others].every(fitsColumn);

  // A single cell is a title unless it is unmistakably a person.
  return first.meaning === 'fullName' ? looksLikeName(first.value) : isKey(first);
}

function isKey({ meaning, value }: Cell): boolean {
  return meaning === 'email' ? emailIn(value) !== null : meaning === 'username' && !value.includes(' ');
}

function fitsColumn({ meaning, value }: Cell): boolean {
  if (meaning === 'externalId') return /\d/.test(value);
  if (meaning === 'email') return emailIn(value) !== null;

  return !looksLikeNote(value);
}

function guessMeanings(samples: ColumnSample[]): ColumnMeaning[] {
  const hasKnownHeading = samples.some(({ heading }) => headingKind(heading));
  const headed = hasKnownHeading ? meaningsByHeading(samples) : [];
  if (headed.some(namesSomebody)) return headed;

  const seen = meaningsByContent(samples.map(({ values }) => values));

  return applyChoices(
    seen,
    headed.map((meaning) => (meaning === 'ignored' ? null : meaning)),
  );
}

/** A meaning that was chosen for one column is taken from the column where it was only guessed. */
function applyChoices(guessed: ColumnMeaning[], chosen: readonly (ColumnMeaning | null)[]): ColumnMeaning[] {
  const taken = chosen.filter((meaning, column) => meaning !== guessed[column]);

  return guessed.map((meaning, column) => chosen[column] ?? (taken.includes(meaning) ? 'ignored' : meaning));
}

/** Samples the top of the list, and the first value of each column, however far down it is. */
function sampleColumns(rows: readonly TableRow[], headerRow: number | null): ColumnSample[] {
  const header = rows.find(({ number }) => number === headerRow)?.cells ?? [];
  const body = rows.filter(({ number }) => number > (headerRow ?? 0));
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header.length);
  const firstFilled = new Set(Array.from({ length: width }, (_, column) => body.find(({ cells }) => cells[column])));
  const sample = body.filter((row, index) => index < SAMPLE_ROWS || firstFilled.has(row));

  return Array.from({ length: width }, (_, column) => ({
    heading: (header[column] ?? '').replace(/\s+/g, ' '),
    values: sample.map(({ cells }) => cellValue(cells[column]).slice(0, SAMPLE_LENGTH)),
  }));
}

function filledCount(cells: string[]): number {
  return cells.filter(Boolean).length;
}
