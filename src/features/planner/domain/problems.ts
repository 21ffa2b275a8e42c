import { defineProblems } from '#core/problem';

export const plannerProblem = defineProblems({
  'planner-full': [409, 'A planner holds {{limit}} items at most. Delete some that you no longer need.'],
  'planner-file-unreadable': [400, 'This is not a file that was exported from an Adsum planner, or it is damaged.'],
  'not-a-photo': [400, 'This file is not a picture that this browser can read.'],
  'microphone-unavailable': [400, 'The microphone cannot be used. Allow it for this site, which needs HTTPS.'],
});
