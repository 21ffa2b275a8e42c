const en = {
  card: 'Attendance card',
  lookUp: 'Look up a student',
  search: 'Surname or document number',
  listNumber: 'No. {{listNumber}}',
  period: 'Period {{period}}',
  visit: 'with another group',
  madeUp: 'made up',
  partial: 'This shows only the classes that you may see.',
  incomplete: 'Today, incomplete',
  subject: 'Subject',
  allSubjects: 'All subjects',
  earlierDays: 'Earlier days',
  laterDays: 'Later days',
  dayBefore: 'The day before',
  dayAfter: 'The next day',
  toToday: 'To today',
  seeCalendar: 'Calendar',
  noChildren: 'No child is linked to you',
  noChildrenText: 'Ask the school to add you as their guardian.',
  kinds: {
    unjustified: 'Unjustified',
    justified: 'Justified',
    exempt: 'Exempt',
    present: 'Present',
    'no-data': 'No data',
    'no-school': 'No school',
  },
  totals: {
    title: 'Days absent',
    weighted: 'Weighted',
    weight: 'A justified day weighs {{weight}}.',
    lates: 'Lates: {{lates}}. Every {{each}} make one unjustified absence, which adds {{fromLates}}.',
  },
  rules: {
    title: 'Day absences',
    hint: "How marks become the days in a student's year totals.",
    plan: 'Rules for',
    site: 'The whole school',
    own: 'This plan has rules of its own',
    missed: "Missed classes that make a day's absence",
    missedHint: 'On a shorter day, all of them do.',
    lateIsMissed: 'Late counts as missed',
    veryLateIsMissed: 'Very late counts as missed',
    lates: 'Lates that make one absence',
    latesHint: 'Leave it empty if they never do.',
    weight: 'Weight of a justified absence',
    weightHint: 'From 0 to 1. An unjustified one weighs 1.',
  },
  report: {
    title: 'School report',
    by: 'By',
    breakdowns: {
      group: 'Home group',
      class: 'Class',
      period: 'Period',
    },
    other: 'Other',
    caption: 'Attendance in the whole school',
    byDay: 'By day',
    none: 'No marks on these days',
    noneText: 'Choose other days, or another type of session.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    absences: typeof en;
  }
}

export default en;
