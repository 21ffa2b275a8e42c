const en = {
  title: 'Bluetooth',
  join: {
    hint: 'Your phone answers the teacher’s, in every round. It needs no network.',
    join: 'Join',
    leave: 'Stop',
    searching: 'Looking for the teacher’s phone…',
    waiting: 'The next round is at {{time}}. You can put your phone away.',
    signed: 'Signed by your teacher’s phone.',
    unknownKey: 'Your phone does not know the one that answered. Ask whether you are on the list.',
    notice: 'Answering the teacher’s rounds.',
    done: 'You are checked in.',
    roundDone: 'You are checked in for round {{round}}.',
  },
  desk: {
    open: 'Students’ phones can answer this one. Keep it in the room, and on an iPhone keep Adsum on screen.',
    resting: 'Bluetooth rests until the next round.',
    needsApp: 'Bluetooth needs the app. Open this check-in there, or scan passes here.',
    notice: 'Taking students’ check-ins.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    nearby: typeof en;
  }
}

export default en;
