import { type Author, type Link, loadDevice, startSharedDevice } from '#features/sync/browser';
import { fallBackTo } from '#platform/browser/text';
import { type Connection, connect, storeNameFor } from './connection';
import { startKioskLink } from './link';
import { setKioskMode } from './mode';
import { signedIn, signOut } from './staff';
import { currentState, forgetState, kioskState, recallState } from './state';

let started: { connection: Connection; link: Link; version: string };

export function startedKiosk(): typeof started {
  return started;
}

/** Whoever is signed in, or else whoever opened the class. */
function author(): Author {
  const { status, running } = currentState();
  const present = signedIn.get();
  const staffId = present && present !== 'administrator' ? present.id : running?.staffId;

  return { staffId, name: status.staff.find(({ id }) => id === staffId)?.name ?? '', zone: status.site.zone };
}

/** Someone who was suspended, or whose PIN was changed, is out as soon as the kiosk hears of it. */
function signOutIfGone(): void {
  const present = signedIn.get();
  if (!present || present === 'administrator') return;

  if (currentState().status.staff.find(({ id }) => id === present.id)?.pin?.salt !== present.pin?.salt) signOut();
}

/** Two windows would count PIN tries apart, and rotate each other's key. */
function becomeOnlyWindow(): Promise<void> {
  return new Promise((resolve) => navigator.locks.request('kiosk', () => new Promise(() => resolve())));
}

export async function startKiosk(version: string): Promise<void> {
  await becomeOnlyWindow();
  const state = await recallState();

  // The browser has lost the store or its key. Enrolling again is the only way on, and finds any marks that are left.
  if (!state) {
    await forgetState();
    setKioskMode(false);
    return location.replace('/');
  }

  const connection = connect(await loadDevice(storeNameFor(state.status.site.id)), state.secret);
  await fallBackTo(state.status.site.language);

  kioskState.set(state);
  kioskState.subscribe(signOutIfGone);
  started = { connection, version, link: startKioskLink(connection, version) };
  startSharedDevice(started.link, author);
}
