import { newKey } from './keys';
import { PASSWORD } from './server';

export const KIOSK_SETTINGS = { name: 'By the door', room: '', idleMinutes: 2, quietSeconds: 15, usesCamera: false };

export const EXIT_PIN = '9753';

/** A kiosk's credentials with none of the app around them, to send what the app never would. */
export async function enrolKiosk({ admin, visitor }, details) {
  const key = await newKey();
  const proof = await key.signer('key').sign(key.publicKey);
  const { id, secret, status } = await admin.call('POST /kiosks', {
    body: { ...KIOSK_SETTINGS, ...key, proof, exitPin: EXIT_PIN, password: PASSWORD, ...details },
  });

  return { id, key, status, ...visitor({ authorization: `Bearer ${secret}` }) };
}
