const en = {
  currency: 'Currency',
  currencyHint: 'It cannot change once an amount has been recorded.',
  record: 'Record a charge or payment',
  kind: 'Kind',
  kinds: {
    charge: 'Charge',
    payment: 'Payment',
  },
  reversals: {
    charge: 'Reversal of a charge',
    payment: 'Reversal of a payment',
  },
  amount: 'Amount ({{currency}})',
  dueOn: 'Due on',
  paidOn: 'Paid on',
  instalments: 'Monthly instalments',
  description: 'Description',
  reference: 'Reference',
  approveNow: 'Approve it now',
  approve: 'Approve',
  approveAll_one: 'Approve it',
  approveAll_other: 'Approve all {{count}}',
  reject: 'Reject',
  rejectAll: 'Reject all',
  approved_one: 'It was approved.',
  approved_other: '{{count}} were approved.',
  rejected_one: 'It was rejected.',
  rejected_other: '{{count}} were rejected.',
  reverse: 'Reverse',
  reason: 'Reason',
  reverseHint: 'Both lines stay on the account, and the student sees the reason.',
  by: 'by {{name}}',
  states: {
    pending: 'Waits for approval',
    rejected: 'Rejected',
    reversed: 'Reversed',
  },
  pending: 'Charges and payments to approve',
  nonePending: 'Nothing waits for approval.',
  overdue: 'Overdue',
  isOverdue: '{{amount}} is overdue.',
  toPay: 'to pay',
  inCredit: 'in credit',
  paid: 'paid',
  noCards: 'Pay as the finance office tells you. Adsum takes no payments.',
  due: 'What is due',
  nothingDue: 'Nothing is due.',
  lines: 'Charges and payments',
  noLines: 'Nothing has been recorded.',
  import: {
    title: 'Import a file',
    hint: 'A spreadsheet with the columns Student ID, Amount and Date, and optionally Type, Description and Reference.',
    asInFile: 'As the file says',
    found_one: '{{count}} new line, to approve',
    found_other: '{{count}} new lines, to approve',
    known: '{{count}} recorded before',
    nothing: 'Nothing in it is new.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    fees: typeof en;
  }
}

export default en;
