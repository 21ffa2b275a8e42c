import type { TableRow } from '#core/table';
import { setCell } from './collect-rows';

interface Field {
  text: string;
  /** The position of the separator or line end that follows. */
  end: number;
}

/**
 * Splits text as RFC 4180 does, but a quote counts only if its partner closes a field. Parsers that take every
 * opening quote at its word let one stray quote swallow the rows below it.
 */
export function* splitRecords(text: string, separator: string): Generator<TableRow> {
  let row: TableRow = { number: 1, cells: [] };
  let column = 0;
  let position = 0;

  while (position <= text.length) {
    const field = quotedField(text, position, separator) ?? plainField(text, position, separator);
    setCell(row, column, field.text);
    position = field.end + (text.startsWith('\r\n', field.end) ? 2 : 1);
    column += 1;
    if (text[field.end] === separator) continue;

    if (row.cells.length > 0) yield row;
    row = { number: row.number + 1, cells: [] };
    column = 0;
  }
}

function quotedField(text: string, start: number, separator: string): Field | null {
  const opening = skipPadding(text, start, separator);
  if (text[opening] !== '"') return null;

  let closing = text.indexOf('"', opening + 1);
  while (closing !== -1 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
  if (closing === -1) return null;

  const end = skipPadding(text, closing + 1, separator);

  return endsField(text[end], separator) ? { text: text.slice(opening + 1, closing).replaceAll('""', '"'), end } : null;
}

function plainField(text: string, start: number, separator: string): Field {
  let end = start;
  while (!endsField(text[end], separator)) end += 1;

  return { text: text.slice(start, end), end };
}

function endsField(character: string | undefined, separator: string): boolean {
  return character === separator || character === '\n' || character === '\r' || character === undefined;
}

function skipPadding(text: string, start: number, separator: string): number {
  let position = start;
  while (text[position] === ' ' && separator !== ' ') position += 1;

  return position;
}
