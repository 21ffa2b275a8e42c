import { describe, expect, it } from 'vitest';
import { calculate } from './calculator';
import { averageOf, gpaOf } from './gpa';
import { allGrades, PRESETS, stepFor } from './scales';

const attempt = (courseKey, credits, points, passes = points > 0) => ({ courseKey, credits, points, passes });

describe('a GPA', () => {
  it('rounds an exact half up, where binary fractions would fall short of it', () => {
    // (1 + 1.01) / 2 = 1.005, which as a double is 1.00499…
    expect(gpaOf([attempt('a', 1, 1), attempt('b', 1, 1.01)]).gpa).toBe(1.01);
  });

  it('leaves out withdrawn and pass/fail courses, though a pass earns its credits', () => {
    const attempts = [attempt('a', 6, 4), attempt('b', 4, null, false), attempt('c', 3, null, true)];

    expect(averageOf(attempts, 'all')).toEqual({ gpa: 4, gpaCredits: 6, earnedCredits: 9 });
    expect(averageOf(attempts.slice(1), 'all').gpa).toBeNull();
  });

  it.each([
    ['latest', 2, 3],
    ['best', 3, 3],
    ['all', 2.5, 6],
  ])('counts the %s of repeats, and a withdrawal replaces none', (rule, gpa, gpaCredits) => {
    const attempts = [attempt('a', 3, 3), attempt('a', 3, 2), attempt('a', 3, null, false)];

    expect(averageOf(attempts, rule)).toEqual({ gpa, gpaCredits, earnedCredits: 3 });
  });
});

it('rounds no average up to a step', () => {
  const names = [100, 90, 89.99, 60, 59.99, 0].map(
    (percent) => stepFor({ steps: PRESETS.doubleLetters }, percent).name,
  );

  expect(names).toEqual(['AA', 'AA', 'BA', 'DD', 'FD', 'FF']);
});

describe('the calculator', () => {
  const grades = allGrades({ steps: PRESETS.doubleLetters });
  const courses = [
    { credits: '4,5', grade: 'AA' },
    { credits: '', grade: '' },
    { credits: '3', grade: 'CB' },
  ];

  it('reads decimal commas, passes over empty rows, and adds an earlier GPA', () => {
    // (4.5 × 4 + 3 × 2.5) / 7.5 = 3.4, and (25.5 + 30 × 2.8) / 37.5 = 2.92
    expect(calculate(grades, courses, { gpa: '2,8', credits: '30' })).toMatchObject({
      term: { gpa: 3.4 },
      cumulative: { gpa: 2.92 },
    });
  });

  it('names each wrong value, and gives no figure that rests on one', () => {
    const wrong = calculate(grades, [{ credits: '-1', grade: '' }], { gpa: '4.5', credits: '' });

    expect(wrong).toMatchObject({
      courseErrors: [{ credits: { code: 'credits-unreadable' }, grade: { code: 'grade-missing' } }],
      earlierErrors: { gpa: { code: 'gpa-unreadable' }, credits: { code: 'credits-unreadable' } },
    });
    expect(wrong.term).toBeUndefined();
  });
});
