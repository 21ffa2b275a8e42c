const en = {
  starting: 'Starting the tablet',
  startingText: 'If this stays, Adsum is open in another window. Close that one.',
  signedIn: '{{name}} is signed in',
  signOut: 'Sign out',
  version: 'version {{version}}',
  unsentKept_one:
    '{{count}} mark has not reached the server. It stays on this device, and is sent once the tablet is enrolled again.',
  unsentKept_other:
    '{{count}} marks have not reached the server. They stay on this device, and are sent once the tablet is enrolled again.',
  resting: {
    prompt: 'Teacher, tap your card',
    promptText: 'Pupils tap once the class is open.',
    fetching: 'Fetching the classes. Keep the tablet on the network.',
    stale: 'The class lists are {{count}} days old. Connect the tablet when you can.',
    runOut: 'The class lists are {{count}} days old, and hold no more sessions. Connect the tablet.',
  },
  pin: {
    label: 'PIN',
    own: 'Type your PIN for tablets.',
    exit: 'Type the administrator’s PIN of this tablet.',
    erase: 'Erase a digit',
    submit: 'Continue',
  },
  choosing: {
    title: 'Open a class',
    start: 'Start with cards',
    today: 'Your classes today',
    none: 'You have none on this tablet today.',
    open: 'Open',
    byPeriod: 'By period and group',
  },
  lesson: { handOver: 'Hand to pupils', end: 'End class', another: 'Another class' },
  settings: {
    title: 'Tablet settings',
    fetched: 'Lists fetched on {{moment}}.',
    leave: 'Leave kiosk mode',
    leaveText: 'This ends the enrolment, and removes names, photos and cards from the device.',
  },
  halted: {
    revoked: 'This tablet is no longer enrolled',
    clock: 'This tablet’s date is wrong',
    off: 'Cards are switched off',
    text: 'Tell an administrator. Take the roll in another way meanwhile.',
  },
  helpTitle: 'Help',
  help: {
    resting:
      'Teachers: hold your card to the reader, type your PIN, and open the class. No network is needed.\nNo PIN yet? Set one in the app, under Account › Sign-in and devices.\nPupils: wait until your class is on the screen.',
    choosing:
      'The large button opens the class that is on now. The tablet then signs you out, and pupils can tap.\nTo cover for a colleague, use the advanced search. A supervisor sees that you did.',
    lesson:
      'Hold your card to the reader until your name shows in green. Without a tap you are absent.\nWhere leaving is recorded, tap again as you go.\nNo card, or a red answer? Tell the teacher, who signs in with their own card to mark you.',
    staffed:
      'Touch a name to mark it by hand. To assign an unknown card, have its owner tap it now.\n“Hand to pupils” signs you out. “End class” closes the roll. “Another class” leaves it open.',
    settings:
      'Calibrate a USB or Bluetooth reader here, once. “Sync now” sends all marks and fetches the classes.\nThe name, room, times and PIN are set in the app, under Settings › Shared tablets.',
    revoked:
      'The tablet was revoked, or the server was restored from before its enrolment. It has erased its class lists.\nAdministrator: open the tablet settings, leave kiosk mode, sign in and enrol it again. No mark is lost.',
    clock:
      'The clock says a time before the tablet last reached the server, as after a flat battery.\nConnect it to the network, or set its date. It then goes on by itself.',
    off: 'An administrator can switch cards on under Settings. Marks on the tablet are still sent.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    kiosk: typeof en;
  }
}

export default en;
