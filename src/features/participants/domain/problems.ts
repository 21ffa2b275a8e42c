import { defineProblems } from '#core/problem';

export const participantProblem = defineProblems({
  'participant-not-found': [404, 'No participant has this document.'],
  'pattern-invalid': [400, 'The pattern is not a regular expression: {{cause}}'],
  'identity-secret-needed': [400, 'Enter the client secret. It is kept only while the addresses stay the same.'],
  'identity-service-unset': [409, 'No identity service is set up.'],
  'identity-token-refused': [
    424,
    'The identity service gave no token ({{cause}}). Check the token address, the client id and the secret.',
  ],
  'identity-failed': [424, 'The identity service gave no usable answer ({{cause}}).'],
});
