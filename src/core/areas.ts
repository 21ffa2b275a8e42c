/** The parts of the product that a site can switch off. */
export const AREAS = [
  'check-in',
  'cards',
  'timetable',
  'excuses',
  'warnings',
  'grades',
  'selection',
  'fees',
  'documents',
  'classroom',
  'library',
  'contests',
  'chat',
  'campus',
  'planner',
  'events',
  'integrations',
  'support',
] as const;

export type Area = (typeof AREAS)[number];
