const en = {
  hint: 'Tutors import each alumnos.csv that they can read, and publish attendance beside it.',
  server: 'Server',
  address: 'SOAP address',
  addressHint: 'It ends in /soap/server.php.',
  client: 'Client id',
  stop: 'Stop using ILIAS',
  stopped: 'Adsum no longer uses ILIAS.',
  courses: 'Your courses in ILIAS',
  signIn: 'Sign in to ILIAS',
  signInHint: 'Adsum passes your password on to ILIAS, and does not keep it.',
  username: 'ILIAS user name',
  password: 'ILIAS password',
  signOut: 'Sign out of ILIAS',
  noLists: 'ILIAS shows you no file called alumnos.csv. Add one to a course, and come back.',
  import: 'Import',
  imported: 'Imported',
  students: 'Students',
  openClass: 'Open the class',
  download: 'Download',
  noSessions: 'Sessions appear here once their roll is taken.',
  publish: 'Publish',
  publishHint: 'Once ILIAS has these rows, the session’s marks are locked.',
  isLocked: 'ILIAS has the rows, and the session is locked.',
  published: 'Published',
  unpublished: 'Not published',
  unlock: 'Unlock',
  unlocked: 'Unlocked. Publish it again after the change.',
};

declare module '#platform/browser/text' {
  interface Texts {
    ilias: typeof en;
  }
}

export default en;
