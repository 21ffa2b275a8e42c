import { defineProblems } from '#core/problem';

export const classroomProblem = defineProblems({
  'post-not-found': [404, 'There is no such post, or it is not yours to see.'],
  'comment-not-found': [404, 'There is no such comment, or it is not yours to see.'],
  'post-empty': [400, 'Write something, or add a file.'],
  'classroom-archived': [409, 'This class is archived, so its classroom can only be read.'],
  'too-many-posts': [429, 'You are writing very fast. Wait a minute, and send it again.'],
});
