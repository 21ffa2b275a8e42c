const en = {
  title: 'Excuses',
  waiting: 'Waiting',
  decided: 'Decided',
  none: 'No excuses',
  noneText: 'You can ask before an absence or after it.',
  noneForStaff: 'Those that students and guardians ask for arrive here. To enter one yourself, look up the student.',
  lookUp: 'Look up a student',
  askedBy: 'Asked for by {{name}}, {{moment}}',
  decidedBy: 'Decided by {{name}}',
  decide: 'Decide',
  decideAgain: 'Change the decision',
  answer: 'Answer',
  answerHint: 'The student and their guardians can read it.',
  withdraw: 'Withdraw',
  withdrawn: 'The excuse was withdrawn.',
  decisions: {
    excused: 'Excused',
    exempt: 'Exempt',
    declined: 'Declined',
  },
  meanings: {
    excused: 'The absence is justified, and has the weight that the school gives that.',
    exempt: "They didn't have to attend, so it weighs nothing.",
    declined: 'The marks stay as the teachers gave them.',
  },
  ask: {
    title: 'Ask for an excuse',
    for: 'For',
    span: 'What it covers',
    spans: {
      days: 'Whole days',
      sessions: 'Some sessions',
    },
    sessions: 'Sessions',
    noSessions: 'There are none on these days.',
    reason: 'Reason',
    fileHint: 'Optional: a certificate as a PDF or a photo.',
    send: 'Send',
    sent: 'The excuse was sent.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    excuses: typeof en;
  }
}

export default en;
