const en = {
  own: 'My attendance',
  none: 'Nothing to report yet',
  noneText: 'The report fills in as rolls are taken.',
  noneForPerson: 'Marks appear here once a roll has been taken.',
  by: 'Show by',
  periods: { session: 'Session', day: 'Day', week: 'Week', month: 'Month', term: 'Term' },
  span: 'Dates',
  spans: { all: 'All', recent: 'Last 4 weeks', chosen: 'Choose…' },
  export: 'Export',
  formats: { csv: 'CSV', xlsx: 'Excel', pdf: 'PDF', blank: 'Blank sheet to print' },
  overSessions_one: 'Attendance over {{count}} session',
  overSessions_other: 'Attendance over {{count}} sessions',
  trend: 'Trend',
  byWeek: 'Week by week',
  grid: 'Attendance of each person',
  total: 'Total',
  everyone: 'Everyone',
  outsideTerms: 'Outside terms',
  allClasses: 'All classes',
  history: 'History',
  earlierMonth: 'The month before',
  laterMonth: 'The month after',
  points: {
    title: 'Points',
    hint: 'What each status earns towards the percentage. A change alters percentages, past ones too, and no mark.',
    own: 'This class has its own points',
    usual: 'The usual',
    moodle: 'As in Moodle',
    leftOut: 'Left out',
  },
  hoursOf: '{{hours}} of {{total}} h',
  madeUp: 'made up',
  makeUp: 'make-up',
  outlook: {
    title: 'Standing in each class',
    soFar: 'So far',
    noMarks: 'Nothing counts yet.',
    wholeCourse: 'Whole course',
    best: 'Best possible',
    mayMissShort: 'Can miss',
    required: '{{percent}} required',
    free_one: '{{count}} free absence',
    free_other: '{{count}} free absences',
    mayMiss_one: 'Can miss {{count}} more',
    mayMiss_other: 'Can miss {{count}} more',
    mayMissHours_one: 'Can miss {{count}} more hour',
    mayMissHours_other: 'Can miss {{count}} more hours',
    noMore: 'Can miss no more',
    outOfReach: 'Out of reach',
    met: 'Met',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    reports: typeof en;
  }
}

export default en;
