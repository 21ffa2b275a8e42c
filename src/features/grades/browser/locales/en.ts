const en = {
  term: 'Term',
  noTerms: 'An administrator or the registrar must first add a term.',
  course: 'Course',
  code: 'Code',
  codeHint: 'Repeats and prerequisites go by it.',
  credits: 'Credits',
  creditCount_one: '{{count, number}} credit',
  creditCount_other: '{{count, number}} credits',
  grade: 'Grade',
  passFail: 'Pass or fail',
  cumulative: 'cumulative GPA',
  earned: 'credits earned',
  gpaIs: 'GPA {{gpa}}',
  termAverages: 'Term GPA {{term}} · Cumulative {{cumulative}}',
  transcript: 'Transcript (PDF)',
  noResults: 'There are no final grades yet.',
  failed: 'Failed',
  repeated: 'Another attempt counts',
  addResult: 'Add a result',
  correct: 'Correct',
  removeText: 'It leaves the record and the GPA, and stays in the history.',
  removed: 'Removed',
  history: 'History',
  outside: {
    W: 'Withdrawn',
    I: 'Incomplete',
    T: 'Transferred',
    S: 'Passed',
    U: 'Not passed',
  },
  presets: {
    letters: 'A to F',
    doubleLetters: 'AA to FF',
    tens: '0 to 10',
  },
  repeats: {
    latest: 'The latest attempt counts',
    best: 'The best attempt counts',
    all: 'Every attempt counts',
  },
  scale: {
    title: 'Grade scale',
    hint: 'Changing it leaves the grades that were given as they are.',
    edit: 'Edit the scale',
    name: 'Grade',
    fromPercent: 'From %',
    points: 'Points',
    passes: 'Passes',
    add: 'Add a grade',
    repeats: 'When a course is repeated',
    short: 'Falling short of required attendance gives',
    shortNothing: 'The grade that the scores give',
  },
  calculator: {
    term: 'for these courses',
    ownScale: 'My school’s',
    earlierGpa: 'GPA so far',
    earlierCredits: 'Credits so far',
    hint: 'Both are optional. A course that you repeat is counted again here.',
    fillIn: 'Fill in from my record',
    add: 'Add a course',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    grades: typeof en;
  }
}

export default en;
