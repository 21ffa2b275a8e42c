const en = {
  history: 'History',
  noRuns: 'Nothing has run yet.',
  nothing: 'No changes',
  would: 'Preview. {{what}}',
  did: 'Done. {{what}}',
  test: 'Test the connection',
  works: 'The connection works.',
  states: {
    running: 'Running',
    done: 'Done',
    failed: 'Failed',
    interrupted: 'Interrupted',
  },
  actions: {
    import: 'Import',
    nightly: 'Nightly run',
    roster: 'Class list',
    scores: 'Scores',
    publish: 'Publication',
    meeting: 'Meeting report',
  },
  counts: {
    sites: 'New sites: {{count}}',
    terms: 'New terms: {{count}}',
    courses: 'New courses: {{count}}',
    classes: 'New classes: {{count}}',
    people: 'New people: {{count}}',
    changed: 'Changed: {{count}}',
    enrolled: 'New enrolments: {{count}}',
    ended: 'Ended enrolments: {{count}}',
    archived: 'Archived: {{count}}',
    guardians: 'Links to guardians: {{count}}',
    sessions: 'New sessions: {{count}}',
    marks: 'Marks: {{count}}',
    scores: 'Scores: {{count}}',
    rows: 'Rows: {{count}}',
    skipped: 'Left out: {{count}}',
  },
  menu: {
    oneroster: 'People and classes from your student system',
    lti: 'Open Adsum from Moodle, Canvas, Blackboard or ILIAS, and send scores back',
    ilias: 'Class lists and attendance as files in a course',
    webhooks: 'Tell other systems of marks, excuses and warnings',
    api: 'The reference of every route',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    connections: typeof en;
  }
}

export default en;
