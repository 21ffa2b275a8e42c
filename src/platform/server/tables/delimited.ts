import type { TableRow } from '#core/table';
import { collectRows } from './collect-rows';
import { splitRecords } from './split-records';

// In order of preference: the rarer a character is in ordinary text, the likelier that it was put there to separate.
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 64 * 1024;
const SAMPLE_ROWS = 200;
const EXCEL_HINT = /^"?sep=([^"\r\n])"?[,;\t ]*(?:\r\n?|\n)/i;
const INVERTED_NAME = /^[\p{L}\p{M} .'’-]+, (\p{Lu}[\p{L}\p{M} .'’-]+)$/u;

interface Trial {
  separator: string;
  score: number;
  width: number;
}

export function readDelimited(text: string): TableRow[] {
  const hint = EXCEL_HINT.exec(text);
  const body = text.slice(hint?.[0].length ?? 0);

  return collectRows(splitRecords(body, hint?.[1] ?? guessSeparator(body)));
}

/** A single column comes out as tab-separated, which leaves it whole. */
function guessSeparator(text: string): string {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  const [best] = SEPARATORS.map((separator) => tryOut(sample, separator)).sort(
    (a, b) => b.score - a.score || b.width - a.width,
  );

  // No row has a second value, though each may still end in separators.
  if (!best || best.score === 0) return /([;|,])$/m.exec(sample)?.[1] ?? '\t';

  return best.separator === ',' && isColumnOfInvertedNames(sample) ? '\t' : best.separator;
}

/** The right separator splits many rows, and into the same number of cells. Titles are too few to outvote them. */
function tryOut(sample: string, separator: string): Trial {
  const rows = firstRows(sample, separator).filter((cells) => cells.length > 1);
  const width = commonest(rows.map((cells) => cells.length));
  let score = 0;

  for (const cells of rows) {
    const doubts = [cells.length !== width, cutsThroughQuotes(cells), separator === ',' && isPunctuation(cells)];
    score += 0.4 ** doubts.filter(Boolean).length;
  }

  return { separator, score, width };
}

function firstRows(sample: string, separator: string): string[][] {
  const rows: string[][] = [];

  for (const { cells } of splitRecords(sample, separator)) {
    if (rows.push(cells) === SAMPLE_ROWS) break;
  }

  return rows;
}

function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);

  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 1;
}

function cutsThroughQuotes(cells: string[]): boolean {
  return cells.some((cell) => cell.startsWith('"') || (cell.endsWith('"') && !cell.startsWith('="')));
}

/** Whether each comma could be one of prose ("García, Ana") or a decimal one ("7,5"). */
function isPunctuation(cells: string[]): boolean {
  return cells
    .slice(1)
    .every((cell, before) => cell.startsWith(' ') || (/^\d/.test(cell) && /\d/.test(cells[before]?.at(-1) ?? '')));
}

/** A column of "García, Ana" pasted from a spreadsheet has no quotes to protect its commas. */
function isColumnOfInvertedNames(sample: string): boolean {
  const lines = sample.split(/[\r\n]+/, SAMPLE_ROWS).filter((line) => line.includes(','));
  const endings = lines.flatMap((line) => INVERTED_NAME.exec(line.trim())?.[1] ?? []);

  // A true second column of capitalised words, such as "Ana, Present", repeats itself.
  return endings.length > lines.length * 0.6 && new Set(endings).size > endings.length * 0.6;
}
