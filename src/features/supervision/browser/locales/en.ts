const en = {
  period: 'Period {{period}}',
  otherTeacher: "Not the class's teacher",
  wrongPeriod: 'Outside the timetable',
  takenBy: 'taken by {{names}}',
  inPlaceOf: 'in place of {{names}}',
  states: {
    missing: 'Missing',
    open: 'Open',
    taken: 'Taken',
    coming: 'To come',
  },
  opening: {
    title: 'Open a class',
    advanced: "Advanced search, to cover another's hour",
    subject: 'Subject',
    level: 'Level',
    plan: 'Study plan',
    shift: 'Shift',
    period: 'Period',
    group: 'Group',
    choose: 'Choose…',
    any: 'Any',
    classes: 'Classes',
    hint: "Another teacher's class, or one outside the timetable, is accepted and shown to a supervisor.",
    open: 'Open',
    none: 'This group has no such class.',
    noTimetable: 'No timetable covers today',
    toTimetable: 'Go to the timetable',
  },
  board: {
    title: 'Today at the school',
    rolls: 'Rolls',
    noSessions: 'No sessions today',
    noSessionsText: 'On a school day, every planned session stands here with its roll and who is absent.',
    toClasses: 'Go to classes',
    absentees: 'Who is absent',
    absent_one: '{{count}} absent',
    absent_other: '{{count}} absent',
    nobody: 'Nobody, so far.',
    search: 'Name or group',
  },
  inconsistencies: {
    title: 'Inconsistencies',
    hint: 'Rolls taken by another teacher, or outside the timetable.',
    none: 'None in the last 60 days.',
    see: 'Mark seen',
    seen: 'Seen',
  },
  rules: {
    title: 'Rolls',
    editTime: 'Teachers can change marks',
    editTimeHint: 'After that, a supervisor can, with a reason.',
    always: 'At any time',
    atEnd: 'Until the session ends',
    minutes: 'For {{minutes}} minutes after the session',
    hours_one: 'For an hour after the session',
    hours_other: 'For {{count}} hours after the session',
    days_one: 'For a day after the session',
    days_other: 'For {{count}} days after the session',
    acceptsDelayed: 'Count marks made in time but delivered late',
    offersLate: 'Offer "Late" and "Very late" on rolls',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    supervision: typeof en;
  }
}

export default en;
