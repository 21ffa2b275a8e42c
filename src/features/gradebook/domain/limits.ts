export const ASSESSMENT_TYPES = ['exam', 'quiz', 'assignment', 'project', 'lab', 'attendance', 'other'] as const;

export const MAX_ASSESSMENTS = 100;
export const MAX_SCORE_CHANGES = 5000;

/** With fewer scores, a student could work out a classmate's from the average. */
export const FEWEST_FOR_AVERAGE = 3;
