import { defineProblems } from '#core/problem';

export const signOnProblem = defineProblems({
  'provider-not-found': [404, 'There is no such identity provider.'],
  'provider-unreachable': [502, '{{issuer}} did not answer as an OpenID Connect provider: {{cause}}.'],
  'client-secret-required': [400, 'Enter the client secret. It is needed again whenever the issuer or client changes.'],
  'client-secret-unreadable': [
    409,
    'The client secret for {{name}} cannot be decrypted. An administrator must enter it again.',
  ],
  'sign-on-expired': [403, 'This sign-in took too long, or began in another browser. Start again.'],
  'sign-on-refused': [403, '{{name}} did not sign you in: {{cause}}.'],
  'address-unverified': [403, '{{name}} did not vouch for your e-mail address.'],
  'address-outside': [403, 'Use an account whose address ends in {{domains}}.'],
  'address-unknown': [403, 'No one person here has the address {{email}}. Ask an administrator.'],
});
