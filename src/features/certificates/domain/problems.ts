import { defineProblems } from '#core/problem';

export const certificateProblem = defineProblems({
  'certificate-unknown': [
    404,
    'No certificate has this code. Check it, and if it is right, the certificate is not valid.',
  ],
  'certificate-unearned': [409, 'This certificate has not been earned.'],
  'certificates-off': [409, 'This event gives no certificates. Switch them on under Edit.'],
  'certificates-nameless': [409, 'A certificate needs a name, and no participant here has one yet.'],
});
