const en = {
  title: 'At the door',
  short: 'Door',
  hint: 'Scan documents and passes, with or without a network',
  none: 'No event in the next two weeks',
  noneHint: 'Events show here from two weeks ahead until the day after.',
  noneForOperators: 'Once an organiser creates one, it shows here from two weeks ahead.',
  later: 'Coming up',
  laterHint: 'This device is ready for these without a network.',
  scan: 'Let people in',
  notNow: 'This event is not on now',
  opensLater: 'From three hours before it starts, you and the operators can let people in.',
  showDocument: 'Hold the document’s code or the pass up to the camera',
  typeNumber: 'Or type the number',
  admit: 'Admit',
  admitted: 'Admitted at {{time}}',
  alreadyIn: 'Already in since {{time}}',
  savedHere: 'saved on this device',
  aPass: 'A pass',
  refused: 'Not admitted',
  noNumber: 'No number was found in this. Type it instead.',
  accepted: 'Check the number. Accepted here: {{types}}.',
  objections: {
    closed: 'Not on now',
    invalid: 'Not a valid document',
    audience: 'Outside the audience',
    full: 'Full',
  },
  override: 'Admit anyway, in my name',
  in: 'in',
  inOf: 'of {{capacity}} in',
  capacityUsed: 'Capacity used',
  consent: {
    label: 'The next person',
    agrees: 'Gives consent',
    declines: 'No consent',
    words: 'What each person is asked to agree to',
    declinesHint: 'They are counted, and neither their number nor their details are kept.',
  },
  byHand: 'Type the next person’s details',
  date: 'Date',
  arrivals: 'Arrivals',
  arrivalsEach_one: 'Each minute',
  arrivalsEach_other: 'Every {{count}} minutes',
  excess_one: '{{count}} more is in than the capacity allows.',
  excess_other: '{{count}} more are in than the capacity allows.',
  awaited_one: 'The identity service has yet to give the details of {{count}} person.',
  awaited_other: 'The identity service has yet to give the details of {{count}} people.',
  askNow: 'Ask now',
  report: 'Attendance report',
  format: 'Format',
  attendees: {
    title: 'Who came',
    none: 'Nobody has been let in yet',
    search: 'Name or whole number',
    flagged: 'Only flagged',
    anonymous: 'Anonymous',
    age_one: 'age {{count}}',
    age_other: 'age {{count}}',
    by: 'by {{name}}',
    edit: 'Edit the details',
    withdraw: 'Withdraw the admission',
    withdrawText:
      'They no longer count, and their certificate for this event is void. The ledger keeps both the admission and this.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    door: typeof en;
  }
}

export default en;
