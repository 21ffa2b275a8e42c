import { expect, it } from 'vitest';
import { fuzz, mutatedRows } from '#test/fuzz';
import { LONGEST } from './limits';
import { readCells, readPeriod, readType, readWeek, readWeekday } from './read-week';

const SHIFT = { name: 'Morning', periods: [1, 2].map((number) => ({ number, starts: `0${7 + number}:00` })) };
const WEEKS = [
  'Group|Day|Period|Subject|Teacher|Room|Type\n1A|Monday|1st|Biology|Tomás Torres|A1|',
  'Grupo|Día|Hora|Asignatura\n1º A|3|9:00 - 9:50|Lengua',
];

function readLessons(table) {
  const { layout, rows } = readWeek(table);

  return rows
    .map((row) => readCells(layout, row))
    .map((cells) => ({
      ...cells,
      day: readWeekday(cells.day),
      period: readPeriod(cells.period, SHIFT),
      type: readType(cells.type ?? ''),
    }));
}

it("reads from any table only lessons on a weekday and in one of the shift's periods, or refuses it", () =>
  fuzz({
    inputs: mutatedRows(WEEKS, ['#REF!', 'pm', '(2)', '1e0', 'n/a']),
    parse: readLessons,
    check(lessons) {
      for (const { group, subject, day, period } of lessons) {
        expect([1, 2, 3, 4, 5, 6, 7]).toContain(day);
        expect(SHIFT.periods).toContain(period);
        expect(group.length).toSatisfy((length) => length > 0 && length <= LONGEST.name);
        expect(subject).toMatch(/^\P{Cc}{1,160}$/u);
      }
    },
    runs: 300,
  }));
