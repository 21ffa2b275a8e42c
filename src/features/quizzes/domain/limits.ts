export const QUIZ_KINDS = ['quiz', 'exam', 'contest'] as const;
export const QUESTION_TYPES = ['single', 'multiple', 'true-false', 'number', 'short'] as const;

export const MOST_QUESTIONS = 100;
export const MOST_OPTIONS = 10;
export const MOST_ATTEMPTS = 10;

/** What a student's contest can be worth, and how many they may start in a week, so that friends can't mint points. */
export const STUDENT_CONTESTS = { points: 20, weekly: 2 };

/** For an answer that was on its way when the time ran out. It never reaches past the window. */
export const GRACE_SECONDS = 10;
