const en = {
  title: 'Programmes',
  hint: 'Pupils collect visits with anonymous passes.',
  none: 'There is no programme yet.',
  'new': 'New programme',
  rename: 'Rename',
  goal: {
    text: 'Certificate at {{goals}}',
    or: ' or ',
    visits_one: '{{count}} visit',
    visits_other: '{{count}} visits',
    points_one: '{{count}} point',
    points_other: '{{count}} points',
  },
  campaigns: {
    title: 'Campaigns',
    hint: 'Points start again with each.',
    none: 'Without a campaign, points add up for ever and earn no certificate.',
    add: 'Add a campaign',
    removed: 'The campaign was removed.',
    goalHint: 'Reaching either of these earns the certificate.',
    visitsNeeded: 'Visits',
    pointsNeeded: 'Points',
  },
  batches: {
    title: 'Passes',
    hint: 'Only the school knows who holds which.',
    none: 'Issue passes for a school. Then choose this programme in each event that takes them.',
    issue: 'Issue passes',
    issueAndPrint: 'Issue and print',
    school: 'School',
    category: 'Category',
    categoryHint: 'Such as “Year 5”, for events that are only for some.',
    size: 'How many',
    serials: 'Numbers {{first}} to {{last}}',
    used_one: '{{count}} used',
    used_other: '{{count}} used',
    blocked_one: '{{count}} blocked',
    blocked_other: '{{count}} blocked',
    print: 'Print',
    printAll: 'Print the passes',
    printList: 'Print the school’s list',
    reprint: 'Print one again',
    serial: 'Its number on the school’s list',
    reprintHint: 'It is the same pass, with its points.',
    block: 'Block passes',
    blockedSerials: 'Numbers that are blocked',
    blockHint: 'With commas between them. Take one out to let it in again.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    programmes: typeof en;
  }
}

export default en;
