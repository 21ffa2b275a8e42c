import { defineProblems } from '#core/problem';

export const connectionProblem = defineProblems({
  'run-under-way': [409, 'Another run of this is under way. Wait until it ends.'],
  'secret-unreadable': [409, 'The stored secret of this connection cannot be decrypted. Enter it again.'],
  'too-many-removals': [
    409,
    'This would remove {{count}} of {{total}} people, so nothing was changed. Check the source, and confirm if it is right.',
  ],
  'dates-ambiguous': [400, 'The date {{text}} could have the day or the month first. Choose the order of dates.'],
});
