import { toBase64Url } from '#core/base64';
import { type Pin, rememberedViewers } from '#platform/browser/state';
import { hashPin, lockProblem, PIN_TRIES, requireDigits } from '../domain';

export async function setPin(viewerId: string, digits: string, graceMinutes: number): Promise<void> {
  requireDigits(digits);

  const salt = toBase64Url(crypto.getRandomValues(new Uint8Array(16)));
  const pin: Pin = { salt, hash: await hashPin(digits, salt), triesLeft: PIN_TRIES, graceMinutes };

  await rememberedViewers().update(viewerId, { pin });
}

export async function removePin(viewerId: string): Promise<void> {
  await rememberedViewers().update(viewerId, { pin: undefined });
}

/** The try is committed before its result is told, so closing the app or using several tabs gains none. */
export async function checkPin(viewerId: string, digits: string): Promise<void> {
  requireDigits(digits);

  const viewers = rememberedViewers();
  const hash = await hashPin(digits, (await viewers.get(viewerId))?.pin?.salt ?? '');

  const triesLeft = await viewers.db.transaction('rw', viewers, async () => {
    const pin = (await viewers.get(viewerId))?.pin;
    if (!pin?.triesLeft) return 0;

    const left = hash === pin.hash ? PIN_TRIES : pin.triesLeft - 1;
    await viewers.update(viewerId, { pin: { ...pin, triesLeft: left } });

    return left;
  });

  if (triesLeft === 0) throw lockProblem('pin-tries-used');
  if (triesLeft < PIN_TRIES) throw lockProblem('pin-wrong', { triesLeft });
}
