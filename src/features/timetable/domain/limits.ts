export const MAX_YEAR_DAYS = 2 * 366;
export const MAX_PERIOD = 30;
export const MAX_IMPORTED_LESSONS = 10_000;

/** The most characters in each kind of text. */
export const LONGEST = { name: 40, title: 80, subject: 110, room: 120, code: 60 } as const;
