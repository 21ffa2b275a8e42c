import { defineProblems } from '#core/problem';

export const visitProblem = defineProblems({
  'rating-unattended': [409, 'You can rate an event once you have been to it.'],
  'sign-up-over': [409, 'This event is over, or was cancelled.'],
});
