import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect, useState } from 'react';
import type { Instant } from '#core/time';
import type { Viewer } from '#core/viewer';
import { refreshKey } from '#features/devices/browser';
import type { Admission, Statement } from '#features/marks/domain';
import type { Session } from '#features/sessions/domain';
import { currentViewer, signal, useSignal } from '#platform/browser/state';
import type { Change, Update } from '../domain';
import { askForBackgroundSending } from './background';
import { enqueueChange } from './changes';
import { correctedNow, type Device, openDevice } from './device';
import { type Link, type LinkStatus, startLink } from './link';
import type { LocalEntry, LocalStore } from './local-store';
import { followMobileData } from './mobile-data';
import { addAdmission, enqueue, signed } from './outbox';
import { refreshPhotos } from './photos';
import { prune, receiveSession, receiveUpdate } from './receive';
import { type ClockWatch, watchClock } from './watch-clock';

// A page serves one person from load to unload: signing in or out loads the page again.
let device: Device;
let link: Link;
let clock: ClockWatch;

/** Whom the device records for just now. At a kiosk, that changes while the page is open. */
export interface Author {
  name: string;
  zone: string;
  staffId?: string;
}

let author = (): Author => ({ name: currentViewer.get()?.name ?? '', zone: currentViewer.get()?.site.zone ?? 'UTC' });

/** The store has rows that can't be decrypted. */
export const hasUnreadable = signal(false);

/** Makes the first entries wait for the device's key. If there was no network to enrol over, each later batch tries again. */
function afterEnrolling(viewer: Viewer, signer: Device['signer'], begun: Promise<void>): Device['signer'] {
  const attempt = (): Promise<boolean> =>
    refreshKey(viewer).then(
      () => true,
      () => false,
    );
  let settled = begun.then(attempt);

  return async () => {
    settled = settled.then((isSettled) => isSettled || attempt());
    await settled;

    return signer();
  };
}

export async function loadDevice(viewerId: string): Promise<Device> {
  device = openDevice(viewerId, { onUnreadable: () => hasUnreadable.set(true) });

  const last = await device.store.records.get('sync');
  device.clockOffsetMs = last?.clockOffsetMs ?? 0;
  device.syncedAt = last?.syncedAt;

  return device;
}

/** Follows `loadDevice`. `onNews` runs whenever the server had something new. What nobody asked for waits for `begun`. */
export function startDevice(viewer: Viewer, onNews: () => void, begun: Promise<void>): void {
  device.signer = afterEnrolling(viewer, device.signer, begun);

  let photos = Promise.resolve(false);
  function onUpdate({ classes }: Update): void {
    clock.noteSync();

    const hasSnapshot = classes.some(({ snapshot }) => snapshot);
    if (hasSnapshot || classes.some(({ entries }) => entries.length > 0)) onNews();

    // After a failure, or on mobile data, a later update makes up for it.
    photos = photos.then(
      (complete) =>
        (complete && !hasSnapshot) ||
        refreshPhotos(device.store).then(
          () => true,
          () => false,
        ),
    );
  }

  // It runs at the start, before any screen could be showing an old session.
  void begun.then(() => prune(device));
  followMobileData();
  link = startLink(device, onUpdate, begun);
  clock = watchClock(device, link);
}

/** In place of `startDevice`, for one that many people share and that has its own way to the server. */
export function startSharedDevice(ownLink: Link, whoActs: () => Author): void {
  link = ownLink;
  author = whoActs;
}

/** For a sync that nobody asked for, which may have to wait for Wi-Fi. */
export function syncSoon(): Promise<void> {
  return link.nudge();
}

export function syncNow(): Promise<void> {
  return link.sync();
}

export async function sendSoon(): Promise<void> {
  const viewer = currentViewer.get();

  await link.nudge();
  if (viewer && link.status.get().state === 'offline') await askForBackgroundSending(viewer.id);
}

/** Resolves once the change is safe on the device, and shows there. */
export async function queueChange(change: Change): Promise<void> {
  const { zone, staffId } = author();

  await enqueueChange(device.store, { ...change, staffId }, correctedNow(device), zone);
  void sendSoon();
}

/** Resolves once the statements are safe on the device. Sending them follows by itself. */
export async function record(
  session: Session,
  decide: (entries: LocalEntry[], at: Instant, staffId?: string) => Statement[],
  personId?: string,
): Promise<Statement[]> {
  const { name, staffId } = author();
  const statements = await enqueue(
    device.store,
    session,
    name,
    (entries) => decide(entries, correctedNow(device), staffId),
    personId,
  );

  void sendSoon();
  // Asks the browser not to clear the store when it runs short of space.
  if (statements.some(({ kind }) => kind === 'open')) void navigator.storage?.persist?.();

  return statements;
}

export async function keepAdmission(admission: Admission, state: 'queued' | 'confirmed'): Promise<void> {
  const receivedAt = state === 'confirmed' ? admission.at : undefined;

  await addAdmission(device.store, { ...admission, state, receivedAt, actorName: author().name });
  if (state === 'confirmed') return;

  void sendSoon();
  void navigator.storage?.persist?.();
}

/** For an entry that is sent at once, and not by way of the outbox. */
export async function signNow<Said extends Statement>(statement: Said): Promise<Said> {
  return signed(statement, await device.signer());
}

export async function fetchSession(sessionId: string): Promise<void> {
  await receiveSession(device, sessionId);
  await receiveUpdate(device);
  void link.nudge();
}

export function currentDevice(): Device {
  return device;
}

export function currentLink(): Link {
  return link;
}

export function currentClock(): ClockWatch {
  return clock;
}

export function localStore(): LocalStore {
  return device.store;
}

/** Reads from the device, and again whenever what it read changes. Undefined until the first answer. */
export function useLocal<Result>(
  read: (store: LocalStore) => Promise<Result>,
  dependencies: unknown[] = [],
): Result | undefined {
  return useLiveQuery(() => read(device.store), dependencies);
}

export function useLinkStatus(): LinkStatus {
  return useSignal(link.status);
}

export function deviceNow(): Instant {
  return correctedNow(device);
}

/** The corrected time, by default fresh enough to tell which session is on. */
export function useNow(everyMs = 15_000): Instant {
  const [now, setNow] = useState(deviceNow);

  useEffect(() => {
    const tick = (): void => setNow(deviceNow());
    const timer = setInterval(tick, everyMs);
    const stopFollowing = link.status.subscribe(tick);
    document.addEventListener('visibilitychange', tick);

    return () => {
      clearInterval(timer);
      stopFollowing();
      document.removeEventListener('visibilitychange', tick);
    };
  }, [everyMs]);

  return now;
}
