/** Apart from the rest, which the first load can do without. */
const en = {
  signIn: 'Sign in',
  username: 'User name',
  passwordHint: 'At least {{length}} characters. A few unrelated words are easy to remember.',
  forgotten: 'Forgot your password? An administrator can give you a link to set a new one.',
  otherNames: 'Or your e-mail, student number or phone number.',
  suggest: 'Suggest a strong one',
  signUp: 'Create an account',
  signInWith: 'Sign in with {{name}}',
  usePasskey: 'Use a passkey',
  contact: 'Contact us',
  privacyNotice: 'Privacy notice',
  code: 'Code',
  codeHint: 'From your authenticator app, or one of your recovery codes.',
  setUpPending: 'Nobody has an account yet. Open the one-time link that the server printed when it started.',
  haveSlip: 'I have an invitation',
  resetLink: 'Forgot your password?',
  site: 'School or campus',
  whatsOn: 'What’s on',
  chooseSite: 'Choose a site',
  chooseSiteText: 'You can switch later, under Account.',
};

declare module '#platform/browser/text' {
  interface Texts {
    'sign-in': typeof en;
  }
}

export default en;
