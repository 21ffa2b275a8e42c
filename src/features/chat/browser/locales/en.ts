const en = {
  title: 'Messages',
  write: 'New',
  'new': {
    direct: 'Write to someone',
    group: 'New group chat',
    study: 'New study group',
  },
  none: 'No conversations yet',
  unread_one: '{{count}} unread',
  unread_other: '{{count}} unread',
  findPerson: 'Find by name',
  noContacts: 'Nobody else whom you may write to matches. People need an account first.',
  parties: {
    staff: 'Staff',
    student: 'Student',
    guardian: 'Guardian',
  },
  editGroup: 'Edit the group',
  takeOut: 'Take out {{name}}',
  views: {
    messages: 'Chat',
    materials: 'Materials',
    members: 'People',
  },
  message: 'Message',
  send: 'Send',
  waiting: 'Waiting to be sent',
  discard: 'Discard',
  closed: 'You cannot write in this conversation.',
  messageBy: 'the message by {{name}}',
  isRemoved: 'This message was removed',
  takeBack: 'Take back',
  takeBackText: 'It disappears for everyone, though they may have read it.',
  block: 'Block',
  unblock: 'Unblock',
  blocked: 'Blocked people',
  isBlocked: 'Blocked',
  nowBlocked: '{{name}} cannot write to you, and you will not see their messages.',
  nowUnblocked: '{{name}} is no longer blocked.',
  runsIt: 'Runs the group',
  leave: 'Leave the group',
  leaveText: 'You will no longer see its messages. Only whoever runs it can bring you back.',
  share: 'Share a material',
  noneShared: 'Nothing is shared yet',
  unshare: 'Stop sharing',
  unshared: 'It is no longer shared.',
  rules: 'Who may write to whom',
  rulesHint: 'Staff can write to staff, administrators to anyone, and whoever gets a message can answer it.',
  reaches: {
    nobody: 'Nobody',
    shared: 'Those who share a class',
    anyone: 'Anyone at the school',
  },
  directions: {
    studentToStudent: 'Students to students',
    studentToStaff: 'Students to staff',
    staffToStudent: 'Staff to students',
    guardianToStaff: 'Guardians to staff',
    staffToGuardian: 'Staff to guardians',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    chat: typeof en;
  }
}

export default en;
