import { defineProblems } from '#core/problem';

export const accountProblem = defineProblems({
  'sign-in-failed': [401, 'The user name or the password is wrong.'],
  'wrong-password': [400, 'Your current password is wrong.'],
  'password-too-short': [400, 'A password needs at least {{length}} characters.'],
  'username-taken': [409, 'The user name {{username}} is taken. Choose another.'],
  'too-many-sign-ins': [429, 'There were too many wrong attempts. Wait {{minutes}} minutes and try again.'],
  'second-step-needed': [401, 'Type the code from your authenticator app.'],
  'second-step-wrong': [400, 'That code is wrong, or was used before. Try the next one.'],
  'second-step-unreadable': [
    409,
    'The server cannot check codes from your authenticator app. Use a recovery code, or ask an administrator.',
  ],
  'two-step-already-on': [409, 'Two-step sign-in is on already.'],
  'two-step-off': [409, 'Two-step sign-in is not on.'],
  'own-two-step-first': [409, 'Set up two-step sign-in for yourself before you ask it of all staff.'],
  'login-not-found': [404, 'There is no such login. It may have ended.'],
  'token-not-found': [404, 'There is no such token.'],
  'account-not-found': [404, 'Nobody at this site signs in as {{username}}.'],
  'account-barred': [403, 'This account is suspended or deactivated. An administrator can open it again.'],
  'sign-in-again': [403, 'To confirm that it is you, sign in again, and then do this within {{minutes}} minutes.'],
  'no-password': [409, 'You sign in through your institution, so your account has no password or passkeys here.'],
  'reset-link-invalid': [403, 'This link has been used or has expired. Ask for a new one.'],
  'already-at-site': [409, 'This account already stands for someone at {{site}}. Sign in with it, or use another.'],
  'no-account': [400, 'A token belongs to no account.'],
  'set-up-link-invalid': [
    403,
    'This set-up link is not valid. Use the one that the server printed when it last started.',
  ],
  'invitation-invalid': [403, 'This invitation has been used, has expired or was mistyped. Ask for a new one.'],
});
