const en = {
  pass: 'Try the demo’s pass',
  cards: {
    title: 'Tap a made-up card',
    hint: 'These stand in for a reader. Every teacher’s PIN is {{pin}}.',
    staff: 'Staff',
    pupil: 'Pupil',
    blocked: 'Lost card',
    unknown: 'Unknown card',
  },
  title: 'Try the demo',
  hint: 'The school and its people are made up. It starts afresh with the server.',
};

declare module '#platform/browser/text' {
  interface Texts {
    demo: typeof en;
  }
}

export default en;
