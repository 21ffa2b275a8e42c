const en = {
  badge: {
    connecting: 'Connecting',
    synced: 'All on the server',
    offline: 'Offline',
    'signed-out': 'Not signed in',
    'needs-two-step': 'Needs two steps',
    failing: 'Server problem',
    queued_one: '{{count}} saved on device',
    queued_other: '{{count}} saved on device',
    wifi: 'Waiting for Wi-Fi',
    queuedForWifi_one: '{{count}} waits for Wi-Fi',
    queuedForWifi_other: '{{count}} wait for Wi-Fi',
    refused_one: '{{count}} refused',
    refused_other: '{{count}} refused',
  },
  title: 'This device',
  lastSync_one: 'Last in touch with the server on {{moment}}. {{count}} class is saved here.',
  lastSync_other: 'Last in touch with the server on {{moment}}. {{count}} classes are saved here.',
  neverSynced: 'This device has not reached the server yet.',
  syncNow: 'Sync now',
  formerClass: 'A class that is no longer on this device',
  waiting: {
    title: 'Saved here, not yet on the server',
    hint: 'These are sent by themselves as soon as the server can be reached.',
    count_one: '{{count}} change',
    count_other: '{{count}} changes',
  },
  refused: {
    title: 'Refused by the server',
    hint: 'These do not count. They stay here, so you can send them again once the cause is fixed.',
    restored:
      'The server was restored from a backup, and some of these wait for what other devices have yet to send again. This device retries them by itself.',
    seen: 'Mark as seen',
  },
  kinds: {
    mark: 'A mark',
    note: 'A note',
    review: 'A review',
    'begin-check-in': 'Check-in started',
    'end-check-in': 'Check-in ended',
    open: 'Roll opened',
    close: 'Roll closed',
    void: 'Roll voided',
    restore: 'Roll brought back',
  },
  offline: {
    title: 'Without a network',
    ready: 'This browser can open Adsum with no network.',
    install:
      'Add Adsum to your home screen from the browser’s menu. On an iPhone or iPad this also stops Safari from erasing what is saved after a week without use.',
    unsupported: 'This browser cannot open Adsum without a network. Private windows often cannot.',
  },
  encryption: {
    title: 'Encryption',
    on: 'Names, photos and marks are stored encrypted on this device.',
    off: 'Without HTTPS, what Adsum saves on this device is not encrypted.',
  },
  unreadable: {
    text_one: '{{count}} change that had not reached the server can no longer be read on this device. Mark it again.',
    text_other:
      '{{count}} changes that had not reached the server can no longer be read on this device. Mark them again.',
    discard: 'Discard',
    cause: 'The browser has lost the key that encrypted these changes, or damaged them. Discarding them is final.',
  },
  plainHttp:
    'This address does not use HTTPS, so the browser will not install Adsum, open it without a network, encrypt what it saves or let it use the camera. Rolls work while the page is open.',
  mobileData: {
    title: 'Mobile data',
    avoid: 'Do not sync over mobile data',
    hint: 'Marks, live updates and photos then wait for Wi-Fi. “Sync now” and checking in still use mobile data.',
    cannotTell: 'This browser cannot tell mobile data from Wi-Fi, so Adsum syncs over both.',
  },
  timeOff: 'This device’s clock is off, so Adsum goes by the server’s time where it can. Set the clock to automatic.',
  clock: {
    title: 'Check this device’s date',
    'wrong-date':
      'This device says {{device}}, but the server says {{server}}. Set the date, or use the server’s time.',
    doubtful:
      'This device says {{device}}. Unless its clock was changed, the server’s time is {{server}}. Which is right?',
    changed: 'The clock was changed, and now says {{device}}. Is that right?',
    'turned-back':
      'This device says {{device}}, which is before it last reached the server. Set the date, or connect to the server.',
    takeServer: 'Use the server’s time',
    trustOwn: 'This device is right',
    check: 'Ask the server again',
  },
  understood: 'Understood',
  loginExpired: 'Your login has ended. What you mark is kept on this device, and is sent once you sign in.',
  signIn: 'Sign in',
};

declare module '#platform/browser/text' {
  interface Texts {
    sync: typeof en;
  }
}

export default en;
