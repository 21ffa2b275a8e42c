import { expect, it } from 'vitest';
import { fuzz, mutatedRows } from '#test/fuzz';
import { readRoster } from './read-roster';

const LISTS = [
  'Biology\nID|Surname|Name|E-mail|Group\n007|García|Ana|ana@school.example|A\n1.2E+04|de la Paz|Bruno||B\nTotal|2',
  'García, Ana|00123\nBello, Bruno|00124',
  'Nombre\nAna',
];

it('makes each row of any table the header, a person or a skipped row, or refuses the table', () =>
  fuzz({
    inputs: mutatedRows(LISTS, ['Name', 'ID', 'Points Possible', '@']),
    parse: (rows) => readRoster(rows),
    check({ headerRow, people, skipped }, rows) {
      const accounted = [headerRow ?? [], ...[...people, ...skipped].map(({ row }) => row)].flat();

      expect(accounted.sort((a, b) => a - b)).toEqual(rows.map(({ number }) => number));
      expect(people.filter(({ name }) => !name)).toEqual([]);
    },
    runs: 300,
  }));
