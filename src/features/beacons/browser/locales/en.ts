const en = {
  title: 'Beacons',
  hint: 'With “Beacon” ticked under Check-in, students’ phones count their minutes near one of these.',
  none: 'No beacon is paired.',
  thisClass: 'This class, in any room',
  inRoom: 'Every class in {{room}}',
  rssi: '{{rssi}} dBm',
  from: 'from {{rssi}} dBm',
  unpair: 'Unpair',
  unpaired: 'The beacon was unpaired.',
  formats: {
    ibeacon: 'iBeacon',
    altbeacon: 'AltBeacon',
    'eddystone-uid': 'Eddystone-UID',
    'eddystone-eid': 'Eddystone-EID',
  },
  pair: {
    title: 'Pair a beacon',
    submit: 'Pair',
    scan: 'Scan',
    type: 'Type its id',
    listening: 'Listening… Hold the phone near the beacon.',
    choose: 'Choose',
    ios: 'An iPhone does not list iBeacons. Type the id of one.',
    needsApp: 'Scanning needs the app. Here, type the beacon’s id.',
    serves: 'It serves',
    eidHint: 'This beacon changes its id. Its maker’s app shows the key and exponent that it was set up with.',
    key: 'Identity key',
    exponent: 'Rotation exponent',
  },
  calibrate: {
    title: 'Calibrate',
    text: 'Walk for half a minute among the seats, the farthest too. Then do the same just outside the room.',
    needsApp: 'Measuring needs the app. Here, type the weakest signal that counts as inside the room.',
    inside: 'Measure inside',
    outside: 'Measure outside',
    walking: 'Measuring',
    result: 'This takes {{inside}} of the walk inside for the room, and {{outside}} of the walk outside.',
    minimum: 'Weakest signal inside (dBm)',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    beacons: typeof en;
  }
}

export default en;
