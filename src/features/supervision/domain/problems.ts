import { defineProblems } from '#core/problem';

export const supervisionProblem = defineProblems({
  'period-not-found': [404, "This class's shift has no period {{period}}."],

  'own-class-as-student': [403, 'You are a student of this class, so you cannot take its roll.'],
});
