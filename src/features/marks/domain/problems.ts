import { defineProblems } from '#core/problem';

export const markProblem = defineProblems({
  'id-reused': [409, 'Another entry with different content already has this id.'],
  'not-enrolled': [400, 'This person has never been enrolled in the class.'],
  'evidence-not-found': [404, 'This photo has been deleted, or is not from one of your classes.'],
  'session-published': [409, 'This session was published to ILIAS, and is locked. A supervisor can unlock it.'],
  'edit-time-over': [403, 'The time for changing this roll is over. A supervisor can still change it.'],
  'delivered-too-late': [
    403,
    'This reached the server after the time for changes, which your school does not accept. A supervisor can enter it.',
  ],
  'reason-required': [400, 'The time for changing this roll is over, so a change needs a reason.'],
  'exit-without-entry': [400, 'An exit needs an entry before it.'],
  'note-mismatch': [400, 'The text of the note does not match its hash.'],
  'session-times-invalid': [400, 'A session must end after it starts, and within a day.'],
});
