const en = {
  inbox: 'Inbox',
  'new': 'New',
  open: 'Open',
  empty: 'Nothing yet',
  emptyText: 'Announcements and answers to your messages arrive here.',
  choose: 'What is sent to you',
  chooseHint: 'Your inbox gets everything. E-mail goes to {{email}}.',
  chooseHintNoMail: 'Your inbox gets everything.',
  topics: {
    security: 'Account security',
    announcement: 'Announcements',
    reply: 'Answers to you',
    excuse: 'Excuses',
    warning: 'Attendance warnings',
    absence: 'Absences, on the same day',
    studies: 'Grades, courses, fees and documents',
    classroom: 'Posts, assignments and quizzes',
    chat: 'Messages',
    news: 'News that you follow',
    office: 'What waits for your approval',
    administration: 'For administrators',
  },
  channels: {
    mail: 'E-mail',
    push: 'Push',
  },
  push: {
    title: 'Push on this device',
    on: 'This device shows notifications, even while Adsum is closed.',
    off: 'This device can show notifications while Adsum is closed.',
    turnOn: 'Turn on',
    turnOff: 'Turn off',
    unsupported: 'This browser has no push here. It needs HTTPS, and on an iPhone Adsum must be on the home screen.',
  },
  announce: {
    add: 'New announcement',
    none: 'Nothing has been announced yet.',
    subject: 'Subject',
    text: 'Text',
    to: 'To',
    isMaintenance: 'It is maintenance: show it on Today until it is over',
    from: 'Begins',
    until: 'Ends',
    send: 'Send',
    withdraw: 'Withdraw',
    withdrawn: 'It was taken off screens and out of inboxes.',
  },
  post: {
    title: 'Outgoing mail and push',
    sendsThrough: 'Mail goes through {{server}}, from {{from}}.',
    noMail:
      'No mail server is set up, so people are told in the app and by push only. Whoever runs the server can add one with ADSUM_SMTP_URL.',
    waiting_one: '{{count}} is waiting to go out.',
    waiting_other: '{{count}} are waiting to go out.',
    test: 'Send me a test',
    tested: 'The mail server took it.',
    retry: 'Try the failed ones now',
    retrying: 'Will retry',
    givenUp: 'Given up',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    notifications: typeof en;
  }
}

export default en;
