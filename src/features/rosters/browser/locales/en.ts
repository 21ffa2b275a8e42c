const en = {
  title: 'Import a class list',
  hint: 'Excel, CSV or OpenDocument, up to 20 MB. Exports of Moodle, Canvas, Blackboard and Gradescope need no editing. You see a preview first.',
  paste: 'Or paste rows from a spreadsheet',
  usePasted: 'Use the pasted rows',
  columns: 'Columns',
  columnsHint: 'Change whatever was guessed wrong.',
  column: 'Column {{number}}',
  meaningOf: 'Meaning of {{name}}',
  sheet: 'Sheet',
  encoding: 'Encoding',
  encodingGuessed: 'This is a guess. If accents look wrong below, try another.',
  dates: {
    label: 'Order of dates',
    auto: 'As the file shows',
    'day-first': 'Day first',
    'month-first': 'Month first',
  },
  headerRow: 'Row with the headings',
  noHeader: 'None',
  meanings: {
    externalId: 'ID',
    fullName: 'Full name',
    givenName: 'Given name',
    familyName: 'Family name',
    secondFamilyName: 'Second surname',
    email: 'E-mail',
    username: 'User name',
    group: 'Group',
    ignored: 'Ignore',
  },
  found_one: '{{count}} person on the list',
  found_other: '{{count}} people on the list',
  outcomes: { added: 'New', updated: 'Changed', unchanged: 'No change' },
  skipped_one: '{{count}} row is skipped',
  skipped_other: '{{count}} rows are skipped',
  row: 'Row {{row}}',
  answers: { 'same-person': 'Same person', 'different-person': 'Someone else' },
  removeMissing_one: 'Remove the {{count}} person who is not on this list',
  removeMissing_other: 'Remove the {{count}} people who are not on this list',
  submit: 'Import',
  imported: 'Imported: {{added}} added, {{updated}} changed, {{removed}} removed.',
  people: {
    title: 'Import staff or students',
    hint: 'Excel, CSV or OpenDocument, up to 20 MB, with a name in each row, and an ID or e-mail if you have them. You see a preview first.',
    role: 'Role of everyone on the list',
    imported: 'Imported: {{added}} added, {{updated}} changed.',
  },
  guardians: {
    title: 'Import guardians',
    hint: 'A spreadsheet with the columns Student ID and Guardian, and optionally Guardian e-mail and Guardian phone. For two in a row, write Guardian 1 and Guardian 2, or Mother and Father.',
    of: 'Of {{student}}',
  },
  writings: {
    unicode: 'Unicode',
    western: 'Western European',
    turkish: 'Turkish',
    'central-european': 'Central European',
    baltic: 'Baltic',
    cyrillic: 'Cyrillic',
    greek: 'Greek',
    hebrew: 'Hebrew',
    arabic: 'Arabic',
    vietnamese: 'Vietnamese',
    thai: 'Thai',
    japanese: 'Japanese',
    korean: 'Korean',
    'simplified-chinese': 'Simplified Chinese',
    'traditional-chinese': 'Traditional Chinese',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    rosters: typeof en;
  }
}

export default en;
