const en = {
  title: 'General',
  hint: 'The name is shown in the app and on reports.',
  names: {
    teacher: 'Where you teach',
    school: 'Name of the school',
    university: 'Name of the university',
    events: 'Name of the organisation',
  },
  purpose: 'What is Adsum for?',
  purposeResets: 'Choosing another switches on the areas that fit it. Nothing is deleted.',
  purposes: {
    teacher: 'My own classes',
    teacherHint: 'Rolls, check-in and reports, and nothing else.',
    school: 'A school',
    schoolHint: 'With a timetable, excuses, families and grades.',
    university: 'A university',
    universityHint: 'With course selection, fees and a campus guide.',
    events: 'Events',
    eventsHint: 'Doors, passes and certificates, with no classes.',
  },
  zone: 'Time zone',
  zoneHint: 'New sessions are planned in this zone.',
  terms: {
    title: 'Terms',
    hint: 'Reports can be shown by term.',
    add: 'Add a term',
    none: 'No terms yet.',
    removed: '{{name}} was removed.',
  },
  sites: {
    title: 'Sites',
    hint: 'Each school or campus has its own people, classes and records. Backups cover them all.',
    add: 'Add a site',
    addText: 'You become its administrator. Its name shows on the sign-in screen, and it cannot be removed later.',
    added: '{{name}} was added. Switch to it under Account.',
    useInvitation: 'Your account has no password, so it opens this site only. Use this invitation to enter {{name}}.',
  },
  logo: 'Logo',
  language: 'Language',
  languageHint: 'For people whose own language is not known yet.',
  areasOn: 'Switched on',
  areas: {
    timetable: 'Timetable and home groups',
    excuses: 'Excuses',
    cards: 'Cards and classroom tablets',
    warnings: 'Early warnings',
    grades: 'Grades',
    selection: 'Course selection',
    fees: 'Fees',
    documents: 'Requests for documents',
    classroom: 'Classroom: posts, assignments and quizzes',
    library: 'Library of materials',
    contests: 'Contests and points',
    chat: 'Messages between people',
    campus: 'Campus guide: map, buses, news, calendars and directory',
    integrations: 'Connections: OneRoster, LTI, ILIAS and webhooks',
    planner: 'Personal timetable, planner and reminders',
    events: 'Public events',
    'check-in': 'Students check themselves in',
    support: 'Messages to the administrators',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    sites: typeof en;
  }
}

export default en;
