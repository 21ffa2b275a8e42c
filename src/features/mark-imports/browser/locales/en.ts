const en = {
  section: 'Marks from a file',
  title: 'Import marks',
  hint: 'An attendance report of Zoom or Teams, the files of Moodle attendance, or a report that Adsum exported. You see a preview first.',
  session: 'Session',
  fromFile: 'As the file says',
  zone: 'Time zone of the file',
  length: 'Minutes of new sessions',
  formats: {
    report: 'A report of Adsum',
    'moodle-report': 'A report of Moodle',
    'moodle-sessions': 'Sessions for Moodle',
    'moodle-marks': 'The marks of one session',
    meeting: 'The report of a meeting',
  },
  unchanged: 'Already the same: {{count}}',
  replace: 'Also correct marks that were not imported',
  moodlePoints: 'Count this class’s percentages as Moodle does',
  words: 'What the file’s statuses mean',
  choose: 'Choose…',
  names: 'Who are these?',
  namesHint: 'Your answers are remembered for this class.',
  nobody: 'Nobody in the class',
  thresholds:
    'Of {{minutes}} minutes, present from {{presentFrom}}% and late from {{lateFrom}}%, as the class’s settings say.',
  minutes: '{{count}} min',
  noMembers: 'The class has nobody yet.',
  imported: 'Imported. Marks: {{count}}',
};

declare module '#platform/browser/text' {
  interface Texts {
    'mark-imports': typeof en;
  }
}

export default en;
