const en = {
  title: 'Academic calendar',
  calendars: 'Calendars',
  calendar: 'Calendar',
  all: 'All calendars',
  coming: 'Coming',
  past: 'Past',
  none: 'No events here',
  noCalendars: 'No calendar yet',
  noCalendarsHint: 'Add one for holidays, exam periods or activities.',
  noClasses: 'No classes',
  addCalendar: 'Add a calendar',
  addEvent: 'Add an event',
  kind: 'Kind',
  kinds: {
    holidays: 'Holidays',
    exams: 'Exam periods',
    activities: 'Activities',
  },
  freesDays: 'Its all-day events are free days',
  address: 'iCalendar address',
  addressHint: 'Optional. It is read now, and then every hour.',
  time: 'Time',
  timeHint: 'Empty for all day.',
  place: 'Place',
  isImported: 'This was imported, and the next import puts it back as its source has it.',
  import: 'Import a file',
  importHint: 'An iCalendar file (.ics). It replaces what was imported into this calendar before.',
  found_one: 'It has {{count}} event from a year ago to two years ahead.',
  found_other: 'It has {{count}} events from a year ago to two years ahead.',
};

declare module '#platform/browser/text' {
  interface Texts {
    calendars: typeof en;
  }
}

export default en;
