import type { TableRow } from '#core/table';
import { fold } from '#core/text';
import { cellValue } from '#features/rosters/domain';

export interface Header<Name extends string> {
  row: TableRow;
  has(name: Name): boolean;
  cell(row: TableRow, name: Name): string;
}

/** The rows that are headings with at least the wanted columns, each known by a pattern for its folded text. */
export function findHeaders<Name extends string>(
  rows: readonly TableRow[],
  patterns: Record<Name, RegExp>,
  isEnough: (has: (name: Name) => boolean) => boolean,
): Header<Name>[] {
  return rows.flatMap((row) => {
    const headings = row.cells.slice(0, 40).map((cell) => fold(cell.slice(0, 80)).replace(/[_-]/g, ' '));
    const columns = new Map(
      Object.entries<RegExp>(patterns).map(([name, pattern]) => [
        name,
        headings.findIndex((heading) => pattern.test(heading)),
      ]),
    );
    const has = (name: Name): boolean => (columns.get(name) ?? -1) >= 0;

    return isEnough(has)
      ? { row, has, cell: ({ cells }: TableRow, name: Name) => cellValue(cells[columns.get(name) ?? -1]) }
      : [];
  });
}

/** Without the headings again, as a printed page repeats them. */
export function rowsBelow(rows: readonly TableRow[], header: TableRow): TableRow[] {
  const headings = header.cells.join();

  return rows.filter(({ number, cells }) => number > header.number && cells.join() !== headings);
}
