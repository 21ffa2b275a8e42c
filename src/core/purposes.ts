import type { Role } from './actor';
import { AREAS, type Area, isAnyOn } from './areas';

/** What a site is for. `teacher` is one teacher's own classes. */
export const PURPOSES = ['teacher', 'school', 'university', 'events'] as const;

export type Purpose = (typeof PURPOSES)[number];

const SHARED: Area[] = [
  'check-in',
  'cards',
  'excuses',
  'warnings',
  'grades',
  'classroom',
  'planner',
  'integrations',
  'support',
];

const FITTING_AREAS: Record<Purpose, Area[]> = {
  teacher: ['check-in'],
  school: [...SHARED, 'timetable'],
  university: [...SHARED, 'selection', 'fees', 'documents', 'library', 'contests', 'chat', 'campus'],
  events: ['events', 'support'],
};

export function areasOffFor(purpose: Purpose): Area[] {
  return AREAS.filter((area) => !FITTING_AREAS[purpose].includes(area));
}

const WORKS_IN: Partial<Record<Role, Area[]>> = {
  advisor: ['grades', 'selection'],
  registrar: ['grades', 'selection', 'documents'],
  finance: ['fees', 'selection', 'documents'],
  organiser: ['events'],
  operator: ['events'],
  reviewer: ['events'],
};

/** False for a role whose whole work is in areas that are switched off. */
export function hasWork(role: Role, areasOff: readonly Area[]): boolean {
  const areas = WORKS_IN[role];

  return !areas || isAnyOn(areas, areasOff);
}
