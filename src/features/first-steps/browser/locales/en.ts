const en = {
  title: 'First steps',
  progress: '{{done}} of {{total}} done',
  allDone: 'All done. Search finds every other screen.',
  next: 'Up next',
  hide: 'Hide',
  hideLabel: 'Hide the first steps',
  hidden: 'The first steps are hidden. Settings brings them back.',
  show: 'Show the first steps on Today',
  steps: {
    year: 'Set up the school year',
    yearHint: 'Its dates, and the periods of the day.',
    term: 'Add a term',
    termHint: 'Reports and grades go by it.',
    staff: 'Add your colleagues',
    staffHint: 'Give each a role, and an invitation.',
    timetable: 'Fill in the timetable',
    timetableHint: 'Import it, or type each home group’s week. Then generate the sessions.',
    class: 'Create a class',
    classHint: 'A name is enough.',
    students: 'Add the students',
    studentsHint: 'Paste their names, or import the list that you have.',
    pupils: 'Add the students',
    pupilsHint: 'Open each home group, and import its list.',
    roll: 'Take a first roll',
    rollHint: 'Everyone starts as present. Tap those who are not.',
    sessions: 'Plan the weekly sessions',
    sessionsHint: 'The one that is on then waits for you on Today.',
    invitations: 'Invite people to sign in',
    invitationsHint: 'Students then see their own attendance. The roll works without it.',
    event: 'Create an event',
    eventHint: 'Its dates, its capacity and who may come.',
    admission: 'Let the first person in',
    admissionHint: 'Scan a document at the door, or type its number.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    'first-steps': typeof en;
  }
}

export default en;
