/** Apart from the rest, which the first load needs. */
const en = {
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
    stay: 'Entry and exit times',
    excuse: 'An excuse',
    presence: 'Minutes near a beacon',
    admission: 'Admission to an event',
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
  mobileData: {
    title: 'Mobile data',
    avoid: 'Do not sync over mobile data',
    hint: 'Marks, live updates and photos then wait for Wi-Fi. “Sync now” and checking in still use mobile data.',
    cannotTell: 'This browser cannot tell mobile data from Wi-Fi, so Adsum syncs over both.',
  },
  unreadable: {
    text_one: '{{count}} change that had not reached the server can no longer be read on this device. Mark it again.',
    text_other:
      '{{count}} changes that had not reached the server can no longer be read on this device. Mark them again.',
    discard: 'Discard',
    cause: 'The browser has lost the key that encrypted these changes, or damaged them. Discarding them is final.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    'this-device': typeof en;
  }
}

export default en;
