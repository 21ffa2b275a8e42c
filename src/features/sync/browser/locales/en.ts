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
  plainHttp:
    'This address does not use HTTPS, so the browser will not install Adsum, open it without a network, encrypt what it saves or let it use the camera. Rolls work while the page is open.',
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
