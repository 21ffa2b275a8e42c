import type { Area } from '#core/areas';
import type { Purpose } from '#core/purposes';

export const STEPS = [
  'year',
  'term',
  'staff',
  'timetable',
  'class',
  'students',
  'pupils',
  'roll',
  'sessions',
  'invitations',
  'event',
  'admission',
] as const;

export type StepName = (typeof STEPS)[number];

const STEPS_OF: Record<Purpose, StepName[]> = {
  teacher: ['class', 'students', 'roll', 'sessions', 'invitations'],
  school: ['staff', 'year', 'timetable', 'pupils', 'invitations', 'roll'],
  university: ['term', 'staff', 'class', 'students', 'sessions', 'invitations', 'roll'],
  events: ['event', 'staff', 'admission'],
};

/** In the order in which each makes the next possible. None leads into an area that is switched off. */
export function stepsFor(purpose: Purpose, areasOff: readonly Area[]): StepName[] {
  if (purpose === 'school' && areasOff.includes('timetable')) return STEPS_OF.university;
  if (purpose === 'events' && areasOff.includes('events')) return STEPS_OF.university;

  return STEPS_OF[purpose];
}
