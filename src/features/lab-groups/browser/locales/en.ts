const en = {
  title: 'Lab groups',
  class: 'Class',
  groups: 'Groups',
  sessions: 'Coming sessions',
  addGroup: 'Add a group',
  addSession: 'Add a session',
  groupOf: 'Group of {{name}}',
  noGroup: 'No group',
  noGroups: 'Add a group, and then put people in it.',
  nobody: 'Nobody is in this class yet.',
  noSessions: 'None is planned.',
  noClasses: 'This device holds none of your classes',
  noClassesText: 'Groups are parts of a class that you teach.',
  toClasses: 'Go to classes',
};

declare module '#platform/browser/text' {
  interface Texts {
    'lab-groups': typeof en;
  }
}

export default en;
