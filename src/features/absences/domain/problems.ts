import { defineProblems } from '#core/problem';

export const absenceProblem = defineProblems({
  'rules-plan-not-found': [404, 'This study plan does not exist.'],
  'report-too-long': [400, 'A report of the whole school can span at most {{days}} days.'],
});
