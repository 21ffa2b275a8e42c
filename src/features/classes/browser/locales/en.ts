const en = {
  class: 'Class',
  newClass: 'New class',
  create: 'Create the class',
  search: 'Search classes',
  shelf: 'Which classes',
  code: 'Code (optional)',
  codeHint: 'A short name such as BIO-11A, for files and commands.',
  course: 'Course',
  noCourse: 'None',
  teachers: 'Teachers',
  isArchived: 'This class is archived. Its records stay, and it no longer appears on Today.',
  wasArchived: '{{name}} was archived.',
  none: {
    current: 'No classes yet',
    archived: 'No archived classes',
    text: 'A class is a list of people who meet. Start with “New class”.',
  },
  tabs: { grades: 'Grades', sessions: 'Sessions', people: 'People', report: 'Report', settings: 'Settings' },
  courses: {
    title: 'Courses',
    hint: 'The subjects that classes are runs of. They are optional.',
    add: 'Add a course',
    none: 'No courses yet.',
  },
  groups: {
    title: 'Groups',
    hint: 'Parts of the class that have sessions of their own, such as labs.',
    add: 'Add a group',
    none: 'No groups yet.',
    noGroup: 'No group',
  },
  members: {
    none: 'Nobody is in this class yet',
    noneText: 'Import the list that you already have, from a file or pasted from a spreadsheet.',
    import: 'Import a list',
    invite: 'Invite them to sign in',
    new: 'Someone new',
    known: 'Already at the school',
    since: 'From (optional)',
    sinceHint: 'Left empty, a class’s first people count from its start, and later ones from today.',
    from: 'from {{day}}',
    until: 'until {{day}}',
    former: 'No longer in the class',
    move: 'Change group',
    moveSeveral: 'Change the group of several',
    movePicked_one: 'Move {{count}} person',
    movePicked_other: 'Move {{count}} people',
    moveHint:
      'Left empty, a first group counts from the start, and a change from today. Earlier days keep their group.',
    days: 'Change the dates',
    daysHint: 'Sessions on and between these days count for this person. Either can be left empty. No mark is deleted.',
    leave: 'Leaves the class',
    rejoin: 'Joins again',
  },
  settings: {
    details: 'Details',
    roll: 'The roll',
    startWith: 'A roll starts with everyone',
    closeWith: 'Closing makes the unmarked',
    rollHint: 'Rolls that were already taken stay as they are.',
    archive: 'Archive',
    archiveHint: 'For a class that has ended. Its records stay, and its code becomes free.',
  },
  requirement: {
    title: 'Required attendance',
    hint: 'Students see how many more they can miss. Free absences count as attended.',
    percent: 'Required percentage',
    free: 'Free absences',
    countIn: 'Count in',
    sessions: 'Sessions',
    hours: 'Hours of {{minutes}} minutes',
    recordsTimes: 'Record entry and exit times',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    classes: typeof en;
  }
}

export default en;
