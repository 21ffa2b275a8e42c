import { defineProblems } from '#core/problem';

export const joiningProblem = defineProblems({
  'open-class-not-found': [404, 'No class that you can join has this code. Check it with your teacher.'],
  'access-code-wrong': [400, 'This is not the access code of that group. Check it with your teacher.'],
  'too-many-access-codes': [429, 'Too many wrong access codes. Try again in {{minutes}} minutes.'],
  'already-in-group': [409, 'You are in "{{name}}" already. Leave it before you join another group.'],
});
