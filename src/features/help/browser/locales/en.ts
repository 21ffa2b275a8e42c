const en = {
  title: 'Guide and about',
  pages: {
    help: 'Help',
    about: 'About',
    contact: 'Contact',
    tips: 'Tips',
  },
  usual: {
    help: 'Today shows what is on now. Classes holds each class with its attendance and work. What you have opened on this device can be read with no network, and what you write is sent when one returns.',
    about: 'Adsum is free software that your school runs itself. Your data stays on its server.',
    contact: 'Your school’s administrators can help with your account and your records.',
    tips: 'Add Adsum to your home screen, and it opens with no network too.\nChoose colours and reminders under Account.',
  },
  version: 'Adsum {{version}}',
  writeInApp: 'Write to the administrators',
  pageHint: 'Leave both empty for Adsum’s own words.',
  tipsHint: 'One tip on each line. Leave both empty for Adsum’s own.',
  tip: 'Tip {{number}} of {{total}}',
  nextTip: 'Next tip',
  hideTips: 'Hide tips',
  look: 'Look',
  colour: 'Colour',
  background: 'Background',
  colours: {
    indigo: 'Indigo',
    teal: 'Teal',
    green: 'Green',
    purple: 'Purple',
    rose: 'Rose',
    slate: 'Slate',
  },
  backgrounds: {
    plain: 'Plain',
    tinted: 'Tinted',
    paper: 'Paper',
  },
  options: 'What everyone is offered',
  usualOf: '{{label}} by default',
  minutes: 'Minutes ahead for reminders',
  minutesHint: 'Separated by commas. The first is the default.',
  contactAddress: 'E-mail address on the Contact page',
};

declare module '#platform/browser/text' {
  interface Texts {
    help: typeof en;
  }
}

export default en;
