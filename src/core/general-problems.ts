import { defineProblems } from './problem';

export const generalProblem = defineProblems({
  'invalid-input': [400, 'The value of {{field}} is not valid: {{cause}}.'],
  'unreadable-request': [400, 'The request could not be read: {{cause}}.'],
  'not-signed-in': [401, 'Sign in to go on.'],
  forbidden: [403, 'Your role does not allow this.'],
  'scope-missing': [403, 'This token lacks the scope "{{scope}}".'],
  'two-step-required': [403, 'Your school asks staff to sign in with two steps. Set that up to go on.'],
  'cross-site-request': [403, 'This request came from another website, so it was refused.'],
  'not-found': [404, 'There is nothing at this address.'],
  'request-too-large': [413, 'This is larger than the limit of {{limit}} MB.'],
  'app-outdated': [426, 'This version of Adsum is too old for the server. Update it to go on.'],
  'address-private': [
    400,
    'This address is not on the public internet. An administrator can allow it in ADSUM_PRIVATE_ORIGINS.',
  ],
  'address-insecure': [400, 'This address must use HTTPS, unless an administrator allows it in ADSUM_PRIVATE_ORIGINS.'],
  'address-failed': [424, 'The address could not be read ({{cause}}).'],
  'address-too-large': [424, 'What the address sent is larger than the limit of {{limit}} MB.'],
  'vault-locked': [
    503,
    'The server lacks the right ADSUM_SECRET, so it cannot read encrypted data. Tell an administrator.',
  ],
  'vault-secret-short': [503, 'ADSUM_SECRET must have at least {{length}} characters. Tell an administrator.'],
  'server-error': [500, 'Something went wrong on the server. Try again, and tell an administrator if it goes on.'],
  'storage-unavailable': [503, 'The server cannot reach its database, or its disk is full. Tell an administrator.'],
  'server-busy': [503, 'The server is too busy just now. Try again in a moment.'],
  'server-stopping': [503, 'The server is restarting. Try again in a moment.'],
  'server-unreachable': [503, 'The server cannot be reached. Check your connection and try again.'],
});
