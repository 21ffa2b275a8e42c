import { expect, it } from 'vitest';
import { fuzz, mutatedRows } from '#test/fuzz';
import { readCardList } from './read-list';

const LISTS = [
  'Student ID|Chip UID|Barcode|Status\n001|04:A2:2B:1C|LIB-0042|active\n002|0x04A22B1D||lost',
  'Matrícula|Tarjeta\n001|77.736.732',
];

it.each([undefined, 'decimal-reversed'])('reads cards spelt as %s, or says why not, for every row', (spelling) =>
  fuzz({
    inputs: mutatedRows(LISTS, [':', 'E+', '0x', 'FF']),
    parse: (rows) => readCardList(rows, spelling),
    check({ cards, skipped }, rows) {
      const told = new Set([...cards, ...skipped].map(({ row }) => row));
      const headings = rows.findLast(({ number }) => number < Math.min(...told));
      const lost = rows.filter(
        ({ number, cells }) => number > headings.number && !told.has(number) && `${cells}` !== `${headings.cells}`,
      );

      expect(lost).toEqual([]);
      for (const { key } of cards) expect(key).toMatch(/^(chip:([\dA-F]{2})+|code:\S.{0,199})$/i);
    },
    runs: 200,
  }),
);
