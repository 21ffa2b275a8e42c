import type { Grade, Scale, Step } from './contracts';

/** Every scale has them. They count in no average: withdrawn, incomplete, transferred, and a pass/fail course's two. */
const OUTSIDE_GRADES: Grade[] = [
  { name: 'W', points: null, passes: false },
  { name: 'I', points: null, passes: false },
  { name: 'T', points: null, passes: true },
  { name: 'S', points: null, passes: true },
  { name: 'U', points: null, passes: false },
];

/** Each as name, lowest percentage and points. `passMark` is the lowest percentage that passes. */
function steps(passMark: number, rows: [string, number | null, number][]): Step[] {
  return rows.map(([name, fromPercent, points]) => ({
    name,
    fromPercent,
    points,
    passes: (fromPercent ?? -1) >= passMark,
  }));
}

export const PRESETS = {
  letters: steps(60, [
    ['A+', 97, 4],
    ['A', 93, 4],
    ['A-', 90, 3.7],
    ['B+', 87, 3.3],
    ['B', 83, 3],
    ['B-', 80, 2.7],
    ['C+', 77, 2.3],
    ['C', 73, 2],
    ['C-', 70, 1.7],
    ['D+', 67, 1.3],
    ['D', 63, 1],
    ['D-', 60, 0.7],
    ['F', 0, 0],
  ]),
  doubleLetters: steps(60, [
    ['AA', 90, 4],
    ['BA', 85, 3.5],
    ['BB', 80, 3],
    ['CB', 75, 2.5],
    ['CC', 70, 2],
    ['DC', 65, 1.5],
    ['DD', 60, 1],
    ['FD', 50, 0.5],
    ['FF', 0, 0],
    ['NA', null, 0],
  ]),
  tens: steps(
    50,
    Array.from({ length: 11 }, (_, below) => [String(10 - below), 100 - 10 * below, 10 - below]),
  ),
} satisfies Record<string, Step[]>;

export const DEFAULT_SCALE: Scale = { steps: PRESETS.letters, repeats: 'latest', shortAttendanceGrade: null };

export function allGrades({ steps }: Pick<Scale, 'steps'>): Grade[] {
  return [...steps, ...OUTSIDE_GRADES];
}

/** Nothing is rounded up to reach a step. */
export function stepFor({ steps }: Pick<Scale, 'steps'>, percent: number): Step {
  const reached = steps.filter(({ fromPercent }) => fromPercent !== null && fromPercent <= percent);

  return reached.reduce((best, step) => (Number(step.fromPercent) > Number(best.fromPercent) ? step : best));
}

/** What a grade becomes in a course that is only passed or failed. */
export function asPassFail(grade: Grade): Grade {
  return grade.points === null ? grade : { name: grade.passes ? 'S' : 'U', points: null, passes: grade.passes };
}
