import { hashPin, lockProblem, PIN_TRIES, requireDigits } from '#features/lock/domain';
import { deviceNow } from '#features/sync/browser';
import { signal } from '#platform/browser/state';
import {
  type KioskEvent,
  kioskProblem,
  minutesToWait,
  type PinHash,
  type StaffMember,
  type Tries,
  withWrongTry,
} from '../domain';
import { changeState, currentState, noteEvent } from './state';

/** Only in memory, so a restart signs them out. An administrator is known by the exit PIN alone. */
export const signedIn = signal<StaffMember | 'administrator' | null>(null);

export function signOut(): void {
  signedIn.set(null);
}

function saveTries({ salt }: PinHash, tries: Tries | undefined): Promise<void> {
  return changeState({ tries: { ...currentState().tries, [salt]: tries } });
}

/** A try counts as wrong until it is found right, so pulling the plug gains none. */
async function checkPin(pin: PinHash, digits: string, event: Pick<KioskEvent, 'kind' | 'personId'>): Promise<void> {
  requireDigits(digits);
  const at = deviceNow();
  const earlier = currentState().tries[pin.salt];

  if (minutesToWait(earlier, at) > 0) {
    await noteEvent({ ...event, at, refusal: 'kiosk-pin-locked' });
    throw kioskProblem('kiosk-pin-locked', { minutes: minutesToWait(earlier, at) });
  }

  const tries = withWrongTry(earlier, at);
  await saveTries(pin, tries);
  const isRight = (await hashPin(digits, pin.salt)) === pin.hash;

  await noteEvent({ ...event, at, refusal: isRight ? undefined : 'pin-wrong' });
  if (isRight) return saveTries(pin, undefined);

  throw tries.wrong < PIN_TRIES
    ? lockProblem('pin-wrong', { triesLeft: PIN_TRIES - tries.wrong })
    : kioskProblem('kiosk-pin-locked', { minutes: minutesToWait(tries, at) });
}

export async function signIn(staff: StaffMember, digits: string): Promise<void> {
  if (!staff.pin) throw kioskProblem('kiosk-pin-missing');

  await checkPin(staff.pin, digits, { kind: 'sign-in', personId: staff.id });
  signedIn.set(staff);
}

export async function signInAsAdministrator(digits: string): Promise<void> {
  await checkPin(currentState().status.exitPin, digits, { kind: 'settings' });
  signedIn.set('administrator');
}
