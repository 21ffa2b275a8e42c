const en = {
  hint: 'Other systems hear of what happens here, within a minute or two.',
  add: 'Add a webhook',
  none: 'No webhooks yet',
  noneText: 'Add the address that a system of yours listens at.',
  receivers: 'Receivers',
  address: 'Address',
  tellOf: 'Tell it of',
  topics: {
    marks: 'Marks',
    sessions: 'Closed sessions',
    excuses: 'Excuses',
    warnings: 'Warnings',
  },
  isOn: 'Switched on',
  isOff: 'Switched off',
  secret: 'Signing secret',
  secretHint: 'Copy it now: it is shown once. The receiver checks each message with it, by Standard Webhooks.',
  replaceSecret: 'Replace the secret',
  sendNow: 'Send what waits now',
  showLog: 'Show its log',
  removeText: 'It is removed with its log, and what waits is not sent.',
  log: 'Log of {{name}}',
  noDeliveries: 'Nothing has been sent yet.',
  sent: 'The message',
  waiting: 'Waiting: {{count}}',
  failed: 'Given up: {{count}}',
  tries: '{{count}} tries',
  next: 'Again on {{moment}}',
  states: {
    waiting: 'Waiting',
    delivered: 'Delivered',
    failed: 'Given up',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    webhooks: typeof en;
  }
}

export default en;
