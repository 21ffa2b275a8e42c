const en = {
  person: 'Person',
  count_one: '{{count}} person',
  count_other: '{{count}} people',
  search: 'Search by name or ID',
  noSuchTeacher: 'No such teacher. An administrator adds them under People.',
  show: 'Show',
  everyone: 'Everyone',
  noAccount: 'No account yet',
  inviteListed: 'Invite them to sign in',
  allHaveAccounts: 'Everyone listed has an account.',
  tooManyToInvite: 'At most {{most}} people can be invited at once. Choose a role, or invite class by class.',
  nobodyInRole: 'Nobody has this role yet',
  alone: 'Only you so far',
  aloneText:
    'Add or import your colleagues here, and invite them. Students come with the list that you import into a class or a home group.',
  previous: 'Previous',
  next: 'Next',
  page: '{{page}} of {{pages}}',
  addPerson: 'Add a person',
  addAnother: 'Add another after this one',
  wasAdded: '{{name}} was added.',
  editPerson: 'Edit this person',
  givenName: 'Given name',
  familyName: 'Family name',
  externalId: 'ID',
  externalIdHint: 'The number that your institution uses, if it has one.',
  email: 'E-mail (optional)',
  phone: 'Phone (optional)',
  username: 'User name (optional)',
  roles: 'Roles (at least one)',
  photo: 'Photo',
  photoSaved: 'The photo was saved.',
  removePhoto: 'Remove the photo',
  wasArchived: '{{name}} was archived. Their records stay.',
  ownPhone: 'Phone',
  institutionOwns: 'Your school keeps your name, ID and e-mail. Ask it to correct them.',
  cannotSignIn: 'Cannot sign in',
  barred: {
    suspended: 'Suspended',
    deactivated: 'Deactivated',
  },
  erased: 'Erased',
  suspend: 'Suspend',
  suspendText: '{{name}} is signed out everywhere and cannot sign in, but stays on every roll.',
  letIn: 'Let in again',
  letInText: '{{name}} can then sign in as before.',
  deactivateTitle: 'Stop using your account',
  deactivateText:
    'You are signed out everywhere and get no more notifications. Your records stay, and an administrator can open the account again.',
  deactivate: 'Deactivate my account',
  guardians: {
    title: 'Guardians',
    hint: 'They are told of absences once they have an account.',
    add: 'Add a new guardian',
    pick: 'Choose or remove guardians',
    none: 'No guardian is on record.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    people: typeof en;
  }
}

export default en;
