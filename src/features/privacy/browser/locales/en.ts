const en = {
  notice: 'Privacy notice',
  version: 'Version {{version}}, {{day}}',
  noNotice: 'No privacy notice has been published yet.',
  agree: 'I agree',
  decline: 'I do not agree',
  withdraw: 'Withdraw my consent',
  agreed: 'You agreed on {{moment}}.',
  declined: 'On {{moment}} you said that you do not agree.',
  yourData: 'Your data',
  yourDataText: 'Download everything that Adsum holds about you, or ask for it to be erased.',
  theirData: 'Their data',
  theirDataText: 'Everything that Adsum holds about this person.',
  wasErased: 'This person was erased. Only marks under no name are left.',
  download: 'Download the data',
  request: {
    ask: 'Ask for erasure',
    text: 'An administrator decides, since the law may oblige the school to keep some records. Once it is done you can no longer sign in, so download your data first.',
    send: 'Send the request',
    waiting: 'You asked for erasure on {{moment}}.',
    takeBack: 'Take the request back',
  },
  erase: {
    open: 'Erase',
    title: 'Erase {{name}}',
    text: 'Their name, numbers, photos, notes, account and messages are deleted. Their marks stay under no name, so that totals and proofs hold.',
    warning: 'This cannot be undone. To keep their records, archive them instead.',
    submit: 'Erase for good',
    done: 'The person was erased.',
  },
  requests: {
    title: 'Requests for erasure',
    hint: 'Laws such as the GDPR give you one month to answer.',
    none: 'Nobody is waiting.',
    decline: 'Decline',
    reason: 'Why',
    reasonHint: 'They are told this.',
  },
  publish: {
    hint: 'Everyone is asked about each new version.',
    add: 'New version',
    text: 'Fill in what stands in brackets. A line that begins with # is a heading. Where a language is left empty, the other is shown. A published version cannot be changed.',
    submit: 'Publish',
    tally: 'Agreed: {{agreed}} · Declined: {{declined}} · Accounts: {{accounts}}',
    read: 'Read',
  },
  retention: {
    title: 'How long data is kept',
    hint: 'What is older is deleted once a day, for good.',
    leavers: 'People, after they are archived',
    participants: 'Names and documents of events’ participants, after their last visit',
    notes: 'Notes, and the reasons of excuses',
    evidence: 'Places and passes of check-ins',
    messages: 'Notifications, and messages to the administrators',
    community: 'Chat messages, posts and comments, with their files',
    audit: 'The audit log',
    forGood: 'For good',
  },
  months_one: '{{count}} month',
  months_other: '{{count}} months',
  years_one: '{{count}} year',
  years_other: '{{count}} years',
};

declare module '#platform/browser/text' {
  interface Texts {
    privacy: typeof en;
  }
}

export default en;
