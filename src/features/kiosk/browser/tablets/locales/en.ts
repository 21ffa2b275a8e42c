/** For the ordinary app. */
const en = {
  title: 'Shared tablets',
  hint: 'Pupils tap their cards on them, with or without a network.',
  none: 'No tablet is enrolled',
  noneText: 'Sign in on the tablet itself, and come to this page there.',
  needsHttps: 'A tablet needs an address that uses HTTPS, for its key and its encrypted store.',
  enrol: 'Enrol this device',
  enrolSubmit: 'Enrol',
  enrolText:
    'This device becomes a shared tablet of {{name}}, and you are signed out of it. Only the administrator’s PIN leads back.',
  unsentHere_one: 'This device still holds {{count}} unsent mark. It is kept, and sent after enrolling.',
  unsentHere_other: 'This device still holds {{count}} unsent marks. They are kept, and sent after enrolling.',
  unsentElsewhere_one:
    'This device still holds {{count}} unsent mark of another site. It is sent only once it is enrolled there again.',
  unsentElsewhere_other:
    'This device still holds {{count}} unsent marks of another site. They are sent only once it is enrolled there again.',
  room: 'Room',
  roomHint: 'With one, the tablet holds only the classes that meet there.',
  idleMinutes: 'Sign staff out when idle for',
  quietSeconds: 'Send marks when quiet for',
  units: {
    idleMinutes_one: '{{count}} minute',
    idleMinutes_other: '{{count}} minutes',
    quietSeconds_one: '{{count}} second',
    quietSeconds_other: '{{count}} seconds',
  },
  usesCamera: 'Read printed cards with the front camera',
  exitPin: 'Administrator’s PIN',
  newExitPin: 'New administrator’s PIN',
  lastSync: 'Synced {{moment}}',
  neverSynced: 'It has not synced yet.',
  version: 'version {{version}}',
  clockRight: 'clock right',
  clockBehind: 'clock {{span}} behind',
  clockAhead: 'clock {{span}} ahead',
  backlog: 'unsent: {{count}}',
  health: { well: 'Working', silent: 'Silent', backlog: 'Backlog', clock: 'Clock off', revoked: 'Revoked' },
  revoke: 'Revoke',
  revokeText:
    'The server refuses the tablet from now on, and it erases its class lists when it next connects. What it has sent still counts.',
  revokeBacklog_one: 'At its last sync it held {{count}} unsent mark, which is sent only if it is enrolled again.',
  revokeBacklog_other: 'At its last sync it held {{count}} unsent marks, which are sent only if it is enrolled again.',
  pin: {
    title: 'PIN for shared tablets',
    hint: 'With a card, it signs in on the school’s tablets. Choose one that is used nowhere else.',
    on: 'Tablet PIN set',
    off: 'No tablet PIN',
    set: 'Set a tablet PIN',
    change: 'Change the tablet PIN',
    remove: 'Remove the tablet PIN',
    new: 'New PIN',
    digits: '{{least}} to {{most}} digits',
    repeat: 'Repeat the PIN',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    tablets: typeof en;
  }
}

export default en;
