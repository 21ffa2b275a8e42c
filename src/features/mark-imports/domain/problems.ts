import { defineProblems } from '#core/problem';

export const markImportProblem = defineProblems({
  'marks-file-unknown': [
    400,
    'This is none of the files that can be read: a report of Moodle or Adsum by session, a list of sessions or marks for Moodle, or a report of Zoom or Teams.',
  ],
  'marks-too-many': [413, 'A file may hold {{marks}} marks and {{sessions}} sessions at most.'],
  'marks-need-session': [400, 'This file does not say which session it is about. Choose one.'],
  'marks-outside-session': [
    400,
    'The times in this file, from {{from}}, fall outside the session. Check the session and the time zone.',
  ],
  'marks-unknown-person': [400, 'Nobody in the class is "{{who}}".'],
  'marks-repeated-person': [400, 'An earlier row is about the same person.'],
  'marks-unknown-status': [400, '"{{text}}" is not a known status. Say what it means.'],
  'marks-bad-time': [400, '"{{text}}" is not a date or time that can be read.'],
  'marks-other-course': [400, 'It is for the course {{course}}.'],
  'marks-several-groups': [
    409,
    'The marks of {{name}} were imported, but only their first group. A session of another counts as a visit, which can make up for an absence.',
  ],
  'marks-kept': [409, '{{name}} has another mark on {{when}}, which stays.'],
});
