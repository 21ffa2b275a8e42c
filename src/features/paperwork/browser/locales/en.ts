const en = {
  ask: 'Request a document',
  send: 'Send the request',
  own: 'My requests',
  none: 'You have requested nothing',
  noneHint: 'Each request shows here, with how far it has come.',
  noneOffered: 'No documents are offered yet',
  noneOfferedHint: 'They can be requested here once the registrar offers some.',
  queue: 'Requests for documents',
  noneWaiting: 'No request is waiting.',
  document: 'Document',
  copies: 'Copies',
  copyCount_one: '{{count}} copy',
  copyCount_other: '{{count}} copies',
  language: 'Language',
  note: 'Note',
  onlyRegistrar: 'Only the registrar sees the answer.',
  costs: 'It costs {{amount}}.',
  free: 'No fee',
  comment: 'Comment, which the student sees',
  isPaid: 'It has been paid',
  isPaidHint: 'Otherwise it stays due on their account.',
  download: 'Download',
  states: {
    finance: 'With finance',
    registrar: 'With the registrar',
    ready: 'Ready to collect',
    collected: 'Collected',
    declined: 'Declined',
    withdrawn: 'Withdrawn',
  },
  moves: {
    registrar: 'Approve the fee',
    ready: 'It is ready',
    collected: 'It was collected',
    declined: 'Decline',
    withdrawn: 'Withdraw',
  },
  generated: {
    enrolment: 'Certificate of enrolment',
    attendance: 'Certificate of attendance',
    transcript: 'Transcript',
  },
  types: {
    title: 'Documents that can be requested',
    none: 'Students cannot request any document yet.',
    choose: 'Offer some',
    add: 'Add a type of document',
    addUsual: 'Add the three usual ones',
    generates: 'Adsum generates it as',
    byHand: 'Made by hand',
    fee: 'Fee for each copy ({{currency}})',
    question: 'A question for the student',
    isOffered: 'Students can request it',
    notOffered: 'Not offered',
  },
  verify: {
    title: 'Verify a document',
    code: 'The code on the document',
    valid: '{{issuer}} issued this on {{day}}. Compare it with the paper.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    paperwork: typeof en;
  }
}

export default en;
