import { defineProblems } from '#core/problem';

export const selectionProblem = defineProblems({
  'offering-not-found': [404, 'This course is not in the catalogue.'],
  'offering-twice': [409, 'This section of {{name}} is in the catalogue already.'],
  'offering-chosen': [409, 'Students have chosen this course, so it stays as this course in the catalogue.'],
  'seats-below-taken': [409, '{{count}} seats are taken already.'],
  'selection-not-found': [404, 'There is no course selection for this term, or this student is not your advisee.'],
  'selection-closed': [409, 'Course selection is not open today.'],
  'selection-uncleared': [409, 'The finance office has not given its clearance for this term yet.'],
  'selection-locked': [409, 'This selection was sent. It can change once the advisor has returned it.'],
  'selection-unsent': [409, 'This selection is not waiting for that decision. It may have been decided meanwhile.'],
  'selection-empty': [409, 'Choose a course first.'],
  'comment-needed': [400, 'Say what the student should change.'],
  'seats-gone': [409, 'The last seat in {{name}} is taken.'],
  'credits-over': [409, 'That would be {{credits}} credits, and the limit is {{limit}}.'],
  'prerequisite-unmet': [409, 'It needs a pass in {{names}} first.'],
  'section-twice': [409, 'Another section of {{name}} is chosen already.'],
});
