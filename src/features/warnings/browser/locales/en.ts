const en = {
  title: 'Students at risk',
  hint: 'A warning ends by itself when it is no longer true.',
  none: 'Nobody is at risk',
  noneText: 'A student appears here about ten minutes after the roll that raises a warning.',
  search: 'Name or class',
  toFollowUp: 'To follow up',
  followedUp: 'Note, {{day}}',
  kinds: {
    below: 'down to {{figure}}%',
    'in-a-row': '{{figure}} absences in a row',
    falling: 'fallen by {{figure}} points',
  },
  notes: {
    title: 'Follow-up',
    hint: "For supervisors and the home group's teachers. The student gets them in a copy of their data.",
    add: 'Add a follow-up note',
    text: 'Note',
    none: 'There are no notes.',
    removed: 'The note was removed.',
  },
  rules: {
    title: 'Early warnings',
    hint: 'The student, their guardians and staff are told once. Empty a field to switch its warning off.',
    belowPercent: 'Below this percentage',
    runLength: 'Absences in a row',
    fallPoints: 'A fall of this many points',
    hints: {
      belowPercent: "A class's own required percentage always warns.",
      runLength: 'In one class.',
      fallPoints: 'The last six sessions, against all before them.',
    },
    sameDay: 'Tell guardians of an absence on the same day',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    warnings: typeof en;
  }
}

export default en;
