import { defineProblems } from '#core/problem';

export const assignmentProblem = defineProblems({
  'assignment-not-found': [404, 'There is no such assignment, or it is not yours to see.'],
  'submission-empty': [400, 'Add a file or write an answer before you hand it in.'],
  'submission-changed': [409, 'This work was handed in again or marked while you had it open. Open it afresh.'],
});
