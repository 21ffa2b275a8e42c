export const CALENDAR_DAYS = 30;

export const BREAKDOWNS = ['group', 'class', 'period'] as const;
export type Breakdown = (typeof BREAKDOWNS)[number];
