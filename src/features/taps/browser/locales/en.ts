const en = {
  title: 'Cards',
  tapNow: 'Tap your card',
  notTaking: 'Cards are not being read',
  here: '{{here}} of {{total}} are here',
  start: 'Start with cards',
  startText: 'Everyone is absent until they tap their card.',
  startOverText: 'This roll has been started. With cards, whoever has no mark of their own is absent until they tap.',
  refused: 'Not accepted',
  meanings: { again: 'Already in', exit: 'Left', gone: 'Already left' },
  ways: { card: 'By card', hand: 'By hand', other: 'Checked in' },
  noTap: 'No tap',
  byHandText: 'This is recorded as marked by hand.',
  camera: 'Read printed cards with the camera',
  toRoll: 'Go to the roll',
  assign: {
    text: 'The last card is unknown.',
    title: 'Assign the card',
    whose: 'Whose is it?',
    choose: 'Choose…',
    submit: 'Assign',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    taps: typeof en;
  }
}

export default en;
