import { defineProblems } from '#core/problem';

export const fileProblem = defineProblems({
  'file-not-found': [404, 'There is no such file, or it is not yours to see.'],
  'file-too-large': [413, '"{{name}}" is larger than the limit of {{limit}} MB.'],
  'file-empty': [400, '"{{name}}" is empty.'],
  'file-quota': [409, '"{{name}}" does not fit in your {{limit}} MB. Remove files that you no longer need.'],
  'file-quota-waiting': [409, 'You have uploaded and removed a great deal. That space is free again within a day.'],
  'file-part-wrong': [409, 'Part {{part}} of the file should come next, with {{bytes}} bytes.'],
  'file-unfinished': [409, '"{{name}}" has not been uploaded completely.'],
});
