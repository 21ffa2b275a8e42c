import { defineProblems } from '#core/problem';

/** These are read by the student. */
export const nearbyProblem = defineProblems({
  'radio-lost': [503, 'The connection to the teacher’s phone broke. Trying again.'],
  'radio-weak': [403, 'The teacher’s phone is too far away. Come closer.'],
  'radio-stale': [403, 'That answer was for an earlier challenge, so it was refused.'],
  'radio-unknown': [403, 'The teacher’s phone does not know yours, which may be new. Ask to be marked by hand.'],
  'radio-forged': [403, 'The signature of your answer is wrong. Ask to be marked by hand.'],
  'radio-revoked': [403, 'This phone was revoked. Use the one that you check in with.'],
  'radio-by-hand': [403, 'Your teacher has marked you absent. Speak to them, or show your pass.'],
  'radio-other-group': [403, 'That phone takes the roll of another group. Looking for yours.'],
  'radio-not-found': [404, 'No teacher’s phone was heard. Join again, or show your pass.'],
  'radio-needs-key': [409, 'This phone has no key yet. It must be the enrolled one, and have been online once.'],
});
