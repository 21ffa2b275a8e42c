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

/** Those that the office works in, and a student finds under Studies. */
export const OFFICE_AREAS: readonly Area[] = ['grades', 'selection', 'fees', 'documents'];

export function isAnyOn(areas: readonly Area[], areasOff: readonly Area[]): boolean {
  return areas.some((area) => !areasOff.includes(area));
}
