import { readDecimal } from '#core/decimal';
import { Problem } from '#core/problem';
import type { Average, Grade } from './contracts';
import { gpaOf } from './gpa';
import { gradeProblem } from './problems';

const MOST_CREDITS = 1000;

export interface TypedCourse {
  credits: string;
  grade: string;
}

export interface Calculation {
  /** Nothing while a value is wrong, so that no number on screen is a wrong one. */
  term?: Pick<Average, 'gpa' | 'gpaCredits'>;
  cumulative?: Pick<Average, 'gpa' | 'gpaCredits'>;
  courseErrors: Partial<Record<keyof TypedCourse, Problem>>[];
  earlierErrors: { gpa?: Problem; credits?: Problem };
}

function creditsIn(text: string): number | Problem {
  const credits = readDecimal(text);

  return credits && credits <= MOST_CREDITS ? credits : gradeProblem('credits-unreadable', { most: MOST_CREDITS });
}

const errorIn = (value: unknown): Problem | undefined => (value instanceof Problem ? value : undefined);

/** Rows that are empty are passed over, and so is an empty `earlier`. */
export function calculate(
  grades: readonly Grade[],
  courses: readonly TypedCourse[],
  earlier: { gpa: string; credits: string },
): Calculation {
  const most = Math.max(...grades.map(({ points }) => points ?? 0));
  const rows = courses.map(({ credits, grade }) =>
    credits.trim() || grade
      ? {
          credits: creditsIn(credits),
          grade: grades.find(({ name }) => name === grade) ?? gradeProblem('grade-missing'),
        }
      : undefined,
  );
  const courseErrors = rows.map((row) => ({ credits: errorIn(row?.credits), grade: errorIn(row?.grade) }));

  const hasEarlier = Boolean(earlier.gpa.trim() || earlier.credits.trim());
  const before = { points: readDecimal(earlier.gpa) ?? Infinity, credits: creditsIn(earlier.credits) };
  const earlierErrors = hasEarlier
    ? {
        gpa: before.points > most ? gradeProblem('gpa-unreadable', { most }) : undefined,
        credits: errorIn(before.credits),
      }
    : {};

  if (courseErrors.some(({ credits, grade }) => credits ?? grade)) return { courseErrors, earlierErrors };

  const weighed = rows.flatMap((row) =>
    row ? { credits: row.credits as number, points: (row.grade as Grade).points } : [],
  );
  const canAdd = hasEarlier && !earlierErrors.gpa && !earlierErrors.credits;

  return {
    courseErrors,
    earlierErrors,
    term: gpaOf(weighed),
    cumulative: canAdd ? gpaOf([...weighed, { ...before, credits: before.credits as number }]) : undefined,
  };
}
