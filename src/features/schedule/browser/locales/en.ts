const en = {
  title: 'Timetable',
  whose: 'Whose timetable',
  mine: 'My timetable',
  by: {
    teacher: 'Teachers',
    room: 'Rooms',
    group: 'Groups',
  },
  views: {
    day: 'Day',
    week: 'Week',
    exams: 'Exams',
  },
  earlier: 'Earlier',
  later: 'Later',
  toToday: 'Back to today',
  none: 'No classes then',
  noneHint: 'What your school plans shows here by itself. “My own” adds anything else.',
  noExams: 'No exams are planned',
  isOff: 'Not held',
  own: 'My own',
  ownToday: 'Your own, today',
  add: {
    lesson: 'Add a class',
    exam: 'Add an exam',
  },
  feed: {
    title: 'In your own calendar app',
    hint: 'A private address with your timetable, to subscribe to.',
    once: 'Copy it now: it is shown once. Whoever has it can read your timetable.',
    make: 'Make the address',
    renew: 'Make a new address',
    end: 'End it',
    ended: 'That address no longer works.',
  },
  reminders: {
    title: 'Reminders on this device',
    hint: 'With push notifications on, they also come while Adsum is closed.',
    class: 'Before a class',
    exam: 'Before an exam',
    event: 'Before an event',
    deadline: 'Before a deadline',
    off: 'No reminder',
    own: 'Another time',
    allow: 'Set up push notifications',
  },
  reminding: {
    class: 'Class',
    exam: 'Exam',
    event: 'Event',
    deadline: 'Due',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    schedule: typeof en;
  }
}

export default en;
