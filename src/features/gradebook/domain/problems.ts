import { defineProblems } from '#core/problem';

export const gradebookProblem = defineProblems({
  'assessment-not-found': [404, 'There is no such assessment in one of your classes.'],
  'assessment-name-taken': [409, 'This class has an assessment called "{{name}}" already.'],
  'assessment-changed': [409, 'Someone else has changed this assessment meanwhile. Close this and open it again.'],
  'too-many-assessments': [409, 'A class can have up to {{limit}} assessments.'],
  'maximum-below-score': [409, 'Someone has {{score}} here, so the maximum cannot be lower.'],
  'attendance-is-derived': [
    409,
    'Scores for attendance follow from the rolls. They cannot be typed, or turned into another type.',
  ],
  'score-unreadable': [400, '"{{text}}" is not a score. Write a number with up to two decimals, or "ex" for excused.'],
  'score-too-high': [400, '{{score}} is more than the maximum of {{maximum}}.'],
  'score-changed': [409, '{{name}} has changed this meanwhile.'],
  'score-twice': [400, 'An earlier row gives this student another score.'],
  'no-score-column': [
    400,
    'No column is headed with the name of an assessment. Pick the assessment that the file is for.',
  ],
  'scores-unpublished': [409, 'Publish "{{name}}" first: final grades go by what students can see.'],
  'final-grade-changed': [409, 'The final grade of {{name}} was changed meanwhile. Look at it, and try again.'],
  'course-in-catalogue': [
    403,
    '{{code}} is in the catalogue, and this class is not. A supervisor can give its final grades.',
  ],
});
