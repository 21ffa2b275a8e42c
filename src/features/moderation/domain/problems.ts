import { defineProblems } from '#core/problem';

export const moderationProblem = defineProblems({
  'complaint-not-found': [404, 'There is no such report.'],
  'complaint-decided': [409, 'This report has been decided already.'],
  'too-many-complaints': [429, 'You have sent {{limit}} reports within an hour. Try again later.'],
});
