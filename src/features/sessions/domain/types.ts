export const SESSION_TYPES = ['lecture', 'lab', 'seminar', 'exam'] as const;
export type SessionType = (typeof SESSION_TYPES)[number];
