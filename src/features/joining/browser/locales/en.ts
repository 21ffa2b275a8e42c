const en = {
  join: 'Join a class',
  code: 'Class code',
  codeHint: 'Your teacher gives you this, and an access code.',
  find: 'Find',
  accessCode: 'Access code',
  submit: 'Join',
  invite: 'Invite by link',
  inviteHint: 'Any student of the school who has this link can join. Making a new code ends it.',
  noGroup: 'Without a group',
  inGroup: 'You are in {{name}}.',
  joined: 'You joined with an access code.',
  leave: 'Leave the class',
  leaveText: 'Today is then your last day. Your marks stay, and you need an access code to come back.',
  left: 'You have left the class.',
  codes: {
    title: 'Access codes',
    hint: 'Students find the class as {{code}}, and join one group with its access code.',
    of: 'access to {{name}}',
    open: 'Let students join',
    renew: 'Make a new code',
    close: 'Close to students',
    closed: 'Closed',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    joining: typeof en;
  }
}

export default en;
