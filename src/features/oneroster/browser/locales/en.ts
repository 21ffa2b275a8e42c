const en = {
  hint: 'Sites, terms, courses, classes, people, guardians and enrolments from your student system.',
  importFile: 'Import a bundle',
  fileHint: 'A zip of OneRoster 1.1 or 1.2, bulk or delta, up to 40 MB. You see a preview first.',
  import: 'Import',
  holds: 'For {{sites}}. People in the bundle: {{people}}. Classes: {{classes}}. Enrolments: {{enrolments}}.',
  removals:
    '{{count}} people would leave the school or a class. That is many: the bundle may be incomplete. Their history stays.',
  confirm: 'That is right',
  notes: 'Rows to look at',
  row: '{{file}}, row {{row}}',
  school: 'Only this school',
  allSchools: 'All in the bundle',
  nightly: 'Each night',
  nightlyHint: 'Adsum fetches the zip from this address. It stops and tells you if many people would be removed.',
  address: 'Address of the zip',
  token: 'Bearer token',
  tokenHint: 'If the address needs one.',
  tokenKept: 'Empty keeps the stored one.',
  fetch: 'Fetch now',
  stop: 'Stop fetching',
  stopped: 'Adsum no longer fetches bundles.',
};

declare module '#platform/browser/text' {
  interface Texts {
    oneroster: typeof en;
  }
}

export default en;
