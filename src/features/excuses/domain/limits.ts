export const DECISIONS = ['excused', 'exempt', 'declined'] as const;
export type Decision = (typeof DECISIONS)[number];

export const MAX_REASON_LENGTH = 2000;
export const MAX_DAYS = 366;
export const MAX_WAITING = 20;
