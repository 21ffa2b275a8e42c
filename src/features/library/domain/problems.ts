import { defineProblems } from '#core/problem';

export const libraryProblem = defineProblems({
  'material-not-found': [404, 'There is no such material. It may have been removed.'],
  'material-own': [409, 'You cannot rate your own material.'],
});
