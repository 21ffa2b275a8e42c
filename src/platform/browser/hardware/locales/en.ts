const en = {
  starting: 'Starting the camera…',
  torch: 'Torch',
  preview: 'What the camera sees',
  picture: 'Your picture',
  take: 'Take the picture',
  retake: 'Retake',
  send: 'Send',
  useNfc: 'Use NFC',
  showCard: 'Hold the card’s code before the camera',
  failures: {
    'nfc-denied': 'Adsum needs permission to read cards by NFC.',
    'nfc-off': 'NFC is switched off. Turn it on in the device’s settings.',
    'card-not-written': 'The card could not be written. Hold it still for longer. It may also be locked or too small.',
    'camera-insecure': 'The camera needs a secure connection. Ask your administrator for the https:// address.',
    'camera-denied': 'Adsum may not use the camera. Allow it in the browser’s settings for this site, then try again.',
    'camera-missing': 'No camera was found. Connect one, or use another device.',
    'camera-unavailable': 'The camera gives no picture. Close other apps that use it, then try again.',
    'reader-unavailable': 'The code reader could not be loaded. Check the connection, then try again.',
    'picture-failed': 'The picture could not be taken. Try again.',
    'position-insecure': 'Location needs a secure connection. Ask your administrator for the https:// address.',
    'position-denied':
      'Adsum may not use your location. Allow it in the browser’s settings for this site, then try again.',
    'position-unavailable':
      'Your location could not be found. Turn on location and Wi-Fi, or move near a window, then try again.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    hardware: typeof en;
  }
}

export default en;
