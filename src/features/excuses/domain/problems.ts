import { defineProblems } from '#core/problem';

export const excuseProblem = defineProblems({
  'excuse-not-found': [404, 'This excuse does not exist, or is not one of yours.'],
  'excuse-too-long': [400, 'An excuse can span at most {{days}} days.'],
  'excuse-session-unknown': [400, "One of these sessions is not in this student's timetable on these days."],
  'excuse-decided': [409, 'This excuse has been decided, so it can no longer be changed.'],
  'too-many-excuses': [409, '{{count}} excuses are waiting already. Withdraw one, or wait for a decision.'],
  'excuse-not-yours': [403, 'A supervisor must decide this excuse, and nobody decides their own or their child’s.'],
  'not-an-attachment': [400, 'This file is not a PDF, or a JPEG, PNG or WebP picture.'],
});
