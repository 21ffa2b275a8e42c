import { decodeText } from './decode-text';
import { splitRecords } from './split-records';

export interface NamedRow {
  (column: string): string;
  number: number;
}

const keyOf = (heading: string): string => heading.toLowerCase().replace(/[\s_-]/g, '');

/**
 * For separated text whose columns a standard names. The headings are the first row that has all of `required`, or else
 * the first. A column that a row or the file lacks is empty.
 */
export function namedRows(
  bytes: Uint8Array | undefined,
  required: readonly string[],
): { missing?: string; rows: Iterable<NamedRow> } {
  const text = (bytes?.length ? decodeText(bytes).text : '').replace(/^"?sep=.*/i, '');
  const start = text.slice(0, 20_000);
  const tries = [',', ';', '\t', '|'].flatMap((separator) =>
    [...splitRecords(start, separator)].slice(0, 10).map(({ number, cells }) => {
      const keys = cells.map(keyOf);

      return { separator, number, keys, lacking: required.filter((column) => !keys.includes(keyOf(column))) };
    }),
  );
  const [header] = tries.sort(
    (a, b) => a.lacking.length - b.lacking.length || a.number - b.number || b.keys.length - a.keys.length,
  );

  function* rows(): Generator<NamedRow> {
    if (!header) return;

    const places = new Map<string, number>();
    const placeOf = (column: string): number =>
      places.get(column) ?? (places.set(column, header.keys.indexOf(keyOf(column))).get(column) as number);

    for (const { number, cells } of splitRecords(text, header.separator)) {
      if (number > header.number && cells.some((cell) => cell.trim()) && keyOf(cells[0] ?? '') !== header.keys[0])
        yield Object.assign((column: string) => cells[placeOf(column)]?.trim() ?? '', { number });
    }
  }

  return { missing: (header?.lacking ?? required)[0], rows: rows() };
}

/** By their names in lower case, wherever they lie: zipping the folder rather than its files is a common slip. */
export function filesByName(unpacked: Map<string, Buffer>): Map<string, Buffer> {
  return new Map([...unpacked].map(([path, bytes]) => [path.split('/').at(-1)?.toLowerCase() ?? '', bytes]));
}
