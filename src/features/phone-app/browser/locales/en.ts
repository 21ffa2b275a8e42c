const en = {
  title: 'The phone app',
  hint: 'Bluetooth and tapping with a phone need it. When it asks for your school, show it this code.',
  code: 'The address of this server',
  server: {
    title: 'Find your school',
    text: 'Type its Adsum address, or scan the code on an invitation or under Account › Sign-in and devices.',
    address: 'Address',
    submit: 'Continue',
    scan: 'Scan a QR code',
    change: 'Not {{host}}? Change the school',
  },
  card: {
    title: 'Phone as a card',
    hint: 'Wake the screen and hold the phone to the reader. Adsum need not be open.',
    allow: 'Give my pass to NFC readers',
    needsApp: 'Needs the Android app',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    'phone-app': typeof en;
  }
}

export default en;
