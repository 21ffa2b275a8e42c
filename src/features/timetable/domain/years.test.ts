import { expect, it } from 'vitest';
import { nextTerms, suggestNextGroup, suggestNextYear } from './years';

const span = (name, firstDay, lastDay) => ({ name, firstDay, lastDay });

it('suggests a next year on the same weekday, unless the two would overlap', () => {
  expect(suggestNextYear(span('2026/27', '2026-09-07', '2027-06-25'))).toEqual(
    span('2027/28', '2027-09-06', '2028-06-23'),
  );
  expect(suggestNextYear(span('Year 2026', '2026-01-01', '2026-12-31'))).toEqual(
    span('Year 2027', '2027-01-01', '2027-12-31'),
  );
});

it('shifts only the terms that the new year lacks', () => {
  const terms = [
    span('Term 1', '2026-02-01', '2026-06-30'),
    span('Term 2', '2026-08-01', '2026-11-30'),
    span('Entered', '2027-02-08', '2027-06-30'),
  ];

  expect(nextTerms(span('', '2026-01-01', '2026-12-31'), span('', '2027-01-01', '2027-12-31'), terms)).toEqual([
    span('Term 2', '2027-08-01', '2027-11-30'),
  ]);
});

it('suggests the group above, and none for the last', () => {
  const groups = ['10A', '10B', '11A', '11B', '12'].map((name) => ({ id: name, name, level: name.slice(0, 2) }));

  expect(groups.map((group) => suggestNextGroup(group, groups)?.name)).toEqual(['11A', '11B', '12', '12', undefined]);
});
