import { defineProblems } from '#core/problem';

export const guideProblem = defineProblems({
  'entry-of-guide-not-found': [404, 'This is not in the guide. It may have been removed.'],
  'guide-full': [409, 'The guide holds {{limit}} of these at most.'],
});
