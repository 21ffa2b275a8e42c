import { defineProblems } from '#core/problem';

export const levelProblem = defineProblems({
  'level-too-low': [403, 'This opens at {{needed}} points, and you have {{points}}. Contests and exams earn them.'],
  'level-never': [403, 'At this school, only staff can do this.'],
});
