import fc from 'fast-check';
import { expect, it } from 'vitest';
import { moveSeat, seatEveryone } from '.';

const PEOPLE = [...'abcdefg'];
const place = fc.record({ row: fc.integer({ min: -1, max: 4 }), column: fc.integer({ min: -1, max: 6 }) });

it('keeps one seat for each person and one person on each seat, through any moves', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...PEOPLE), place)), (moves) => {
      const seats = moves.reduce((all, [personId, to]) => moveSeat(all, personId, to), seatEveryone(PEOPLE, []));

      expect(seats.map(({ personId }) => personId).sort()).toEqual(PEOPLE);
      expect(new Set(seats.map(({ row, column }) => `${row} ${column}`)).size).toBe(PEOPLE.length);
      expect(seatEveryone(PEOPLE, seats)).toEqual(seats);
    }),
    { seed: 6 },
  );
});

it('seats a newcomer behind the others, and forgets someone who left', () => {
  const saved = [
    { personId: 'a', row: 1, column: 3 },
    { personId: 'gone', row: 4, column: 0 },
  ];

  expect(seatEveryone(['a', 'b'], saved)).toEqual([saved[0], { personId: 'b', row: 2, column: 0 }]);
});
