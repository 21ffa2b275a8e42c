const en = {
  title: 'My pass',
  intro: 'Scan the pass that your school gave you. You don’t need to give your name.',
  scan: 'Scan my pass',
  type: 'Or type its id',
  open: 'Open',
  signOut: 'Sign out, for the next child',
  offline: 'There is no network. Your pass works all the same.',
  showAtDoor: 'Show this at the door',
  tabs: {
    pass: 'Pass',
    coming: 'Events',
    history: 'Visits',
    board: 'Ranking',
  },
  visits_one: 'visit',
  visits_other: 'visits',
  points_one: 'point',
  points_other: 'points',
  counts: {
    visits_one: '{{count}} visit',
    visits_other: '{{count}} visits',
    points_one: '{{count}} point',
    points_other: '{{count}} points',
  },
  certificate: 'Certificate',
  certificateOf: 'Certificate: {{name}}',
  signUp: 'I plan to come',
  signUpHint: 'You don’t have to, and it holds no place.',
  rate: 'Rate {{name}}',
  stars_one: '{{count}} star',
  stars_other: '{{count}} stars',
  noVisits: 'No visits yet',
  noVisitsHint: 'Show your pass at an event, and it appears here.',
  linkedData: 'Linked data (RDF)',
  board: {
    title: 'Leaderboard',
    by: 'Rank by',
    points: 'Points',
    visits: 'Visits',
    school: 'School',
    allSchools: 'All schools',
    kind: 'Kind of event',
    allKinds: 'All kinds',
    campaign: 'Campaign',
    you: '{{alias}} (you)',
    none: 'Nobody has a visit here yet.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    visits: typeof en;
  }
}

export default en;
