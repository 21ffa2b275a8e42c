import { defineProblems } from '#core/problem';

export const gradeProblem = defineProblems({
  'decimal-unreadable': [400, '{{label}}: write a number with two decimals at most, such as 7.5.'],
  'grade-twice': [400, 'The grade "{{name}}" is there twice, or is one of those outside the averages.'],
  'grade-floor-twice': [400, 'Two grades start at {{percent}}%.'],
  'scale-floorless': [400, 'One grade must start at 0%, so that every average has one.'],
  'grade-unknown': [400, 'The scale has no grade "{{name}}".'],
  'result-not-found': [404, 'This result is not on the record, or has been changed meanwhile.'],
  'credits-unreadable': [400, 'Credits are a number above 0 and up to {{most}}, such as 6 or 4.5.'],
  'grade-missing': [400, 'Pick a grade.'],
  'gpa-unreadable': [400, 'A GPA is a number from 0 to {{most}}, with two decimals at most.'],
  'own-result': [403, 'Someone else must give or change your own grades.'],
});
