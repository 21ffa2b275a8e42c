import { defineProblems } from '#core/problem';

export const beaconProblem = defineProblems({
  'beacon-not-found': [404, 'This beacon does not exist, or was paired for another class.'],
  'too-many-beacons': [409, 'A class can have up to {{limit}} beacons.'],
  'beacon-malformed': [400, 'A UUID has 32 hexadecimal digits. The major and the minor run from 0 to 65535.'],
  'beacon-key-wrong': [
    400,
    'That key and exponent do not give what this beacon sends. The key has 32 hexadecimal digits.',
  ],
  'beacon-unheard': [409, 'The beacon was not heard. Check that it is on, and try again.'],
});
