const en = {
  title: 'Beacon',
  minutesTitle: 'Minutes in the room',
  inRoom: '{{count}} of {{total}} in the room now',
  inNow: 'In now',
  terms:
    'Attended from {{beaconPresentPercent}}% of the session. Nearly attended, which counts as late, from {{beaconNearlyPercent}}%.',
  minutes: '{{count}} min',
  unknown: '{{count}} min unknown',
  sentLate: 'sent late',
  noTrace: 'Nothing from their phone',
  decide: 'Decide',
  outcomes: { attended: 'Attended', nearly: 'Nearly attended', absent: 'Too little', undecided: 'Broken trace' },
  notCounted_one:
    '{{count}} phone has sent its minutes. They count once you start a check-in by beacon, during the session or after it.',
  notCounted_other:
    '{{count}} phones have sent their minutes. They count once you start a check-in by beacon, during the session or after it.',
  own: {
    hint: 'Your phone listens for the room’s beacon during your classes, and at no other time.',
    allow: 'Count my minutes in the room',
    in: 'You are in the room',
    out: 'The beacon is not heard',
  },
  notices: {
    entered: 'You are in the room. Your minutes are being counted.',
    left: 'You have left the room.',
    listening: 'Listening for the room’s beacon until the class ends.',
    waiting: 'Bluetooth is not used until the class starts.',
    open: 'Open Adsum, so that your minutes are counted.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    presence: typeof en;
  }
}

export default en;
