import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pastedCells, readScore } from './read-score';
import { finalAverage, neededFor, progressOf, runningAverage } from './standing';

const item = (score, maximum, weight) => ({ score, maximum, weight });

it('averages what has a score by weight, and leaves out what is excused', () => {
  const items = [item(15, 20, 30), item('excused', 10, 20), item(90, 100, 10), item(null, 100, 40)];

  // 30 × 0.75 + 10 × 0.9 = 31.5, of 40 so far and of 80 in all. For 70%: (56 - 31.5) / 40.
  expect([runningAverage(items), finalAverage(items), progressOf(items)]).toEqual([78.75, 39.38, 50]);
  expect([70, 30, 95].map((target) => neededFor(items, target))).toEqual([61.25, 0, 111.25]);
});

it('asks for enough on the rest to reach the grade', () => {
  const upTo = (max) => fc.integer({ min: 1, max });

  fc.assert(
    fc.property(upTo(30), upTo(90), upTo(90), upTo(100), (score, weight, rest, target) => {
      const done = item(score, 30, weight);
      const needed = neededFor([done, item(null, 100, rest)], target);

      expect(finalAverage([done, item(needed, 100, rest)])).toBeGreaterThanOrEqual(target);
    }),
    { seed: 1 },
  );
});

it('reads scores as people write and paste them', () => {
  const cells = pastedCells('7,5\t ７.50 \t7,5/10\r\nEX\t-\t0\r\n');

  expect(cells.map((row) => row.map((text) => readScore(text, 10)))).toEqual([
    [7.5, 7.5, 7.5],
    ['excused', null, 0],
  ]);
  for (const text of ['seven', '-1', '7/20', '1.234']) expect(() => readScore(text, 10)).toThrow('is not a score');
  expect(() => readScore('11', 10)).toThrow('more than the maximum');
});
