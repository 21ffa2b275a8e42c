import { defineProblems } from '#core/problem';
import type { Day } from '#core/time';

export const siteProblem = defineProblems({
  'term-in-use': [409, 'Grades or a catalogue belong to this term, so it stays.'],
  'site-not-found': [404, 'There is no site called "{{site}}".'],
  'site-required': [400, 'There are several sites ({{sites}}). Say which one with --site or ?site=.'],
  'site-name-taken': [409, 'Another site is called "{{name}}". Choose another name.'],
  'not-a-logo': [400, 'This file is not a JPEG, PNG or WebP picture.'],
  'logo-not-found': [404, 'There is no such logo.'],
  'area-off': [404, 'This part of Adsum is switched off here.'],
  'term-not-found': [404, 'This term does not exist.'],
  'term-overlaps': [409, 'These dates overlap the term "{{name}}".'],
  'days-reversed': [400, 'The last day ({{lastDay}}) is before the first ({{firstDay}}).'],
});

export function requireDaysInOrder(firstDay: Day | null, lastDay: Day | null): void {
  if (firstDay && lastDay && lastDay < firstDay) throw siteProblem('days-reversed', { firstDay, lastDay });
}
