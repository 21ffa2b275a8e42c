const en = {
  none: 'No course selection has been announced',
  noneHint: 'The courses show here once the registrar sets its dates.',
  noTerm: 'Courses are offered in a term, and there is none yet',
  addTerm: 'Add a term',

  period: 'Selection period',
  periodHint: 'Students see the catalogue once this is saved.',
  maxCredits: 'Credit limit',
  needsClearance: 'Finance must clear a student first',
  courses: 'Catalogue',
  noCourses: 'Add the courses that students can choose in this term.',
  offer: 'Offer a course',
  removed: 'The course was taken out of the catalogue.',
  section: 'Section',
  seats: 'Seats',
  seatsLeft: '{{count}} of {{seats}} seats left',
  prerequisites: 'Prerequisites',
  hasClass: 'Its class exists already. Move its sessions there.',
  meeting: {
    weekday: 'Day',
    time: 'Starts',
    minutes: 'Minutes',
    room: 'Room',
    add: 'Add a weekly meeting',
  },
  cleared: 'Cleared',
  clearSettled: 'Clear {{count}} with nothing overdue',
  noClearance: 'No coming selection needs clearance',
  noClearanceHint: 'Students are listed here once the registrar sets a selection period that asks for it.',
  waiting: 'Selections to approve',
  noneWaiting: 'No selection is waiting.',
  search: 'Search courses',
  chosen: 'Chosen',
  noneChosen: 'Nothing is chosen yet.',
  noOthers: 'No other course is offered.',
  ofCredits: 'of {{limit}} credits',
  passed: 'passed before',
  dropping: 'dropped once this is approved',
  clash: 'Clashes with {{codes}}',
  send: 'Send for approval',
  approve: 'Approve',
  return: 'Return it',
  comment: 'What should change',
  states: {
    draft: 'Not sent yet. Selection runs {{days}}.',
    submitted: 'Waits for approval',
    returned: 'Returned',
    approved: 'Approved, and enrolled',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    selection: typeof en;
  }
}

export default en;
