import { defineProblems } from '#core/problem';

export const shellProblem = defineProblems({
  'needs-app': [409, 'This needs the Adsum app for Android or iOS. A browser cannot use Bluetooth in this way.'],
  'bluetooth-off': [409, 'Bluetooth is off. Switch it on, or check in with a pass instead.'],
  'bluetooth-denied': [
    403,
    'Adsum may not use Bluetooth or location. Allow both in the phone’s settings, or check in with a pass instead.',
  ],
  'bluetooth-unsupported': [409, 'This phone cannot use Bluetooth in this way. Check in with a pass instead.'],
  'server-address-invalid': [400, 'That is not a web address. It looks like adsum.school.example.'],
  'server-needs-https': [400, 'The app needs an address that uses HTTPS.'],
  'server-not-adsum': [
    404,
    'No Adsum server answers at {{address}}. Check the address, the network and the certificate.',
  ],
});

const CODES = {
  InvalidStateError: 'bluetooth-off',
  NotAllowedError: 'bluetooth-denied',
  NotSupportedError: 'bluetooth-unsupported',
} as const;

/** Says a radio's failure in words. Any other stays as it is. */
export function radioFailure(error: unknown): unknown {
  const code = CODES[(error as Error | undefined)?.name as keyof typeof CODES];

  return code ? shellProblem(code) : error;
}
