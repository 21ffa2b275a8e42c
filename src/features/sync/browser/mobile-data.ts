import type { Table } from 'dexie';
import { signal } from '#platform/browser/state';
import { openDatabase } from '#platform/browser/storage';

const KEY = 'adsum.avoid-mobile-data';

/** Chromium on Android and ChromeOS gives the type. Other browsers give none, or lack the whole interface. */
function connection(): (EventTarget & { type?: string }) | undefined {
  return (navigator as Navigator & { connection?: EventTarget }).connection;
}

const isOnMobileData = (): boolean => connection()?.type === 'cellular';

export const canTellMobileData = (): boolean => connection()?.type !== undefined;

/** The device's preference, whoever is signed in. */
export const avoidsMobileData = signal(false);

/** That preference applies just now. */
export const waitsForWifi = signal(false);

function read(): void {
  avoidsMobileData.set(localStorage.getItem(KEY) !== null);
  waitsForWifi.set(avoidsMobileData.get() && isOnMobileData());
}

export function followMobileData(): void {
  connection()?.addEventListener('change', read);
  addEventListener('storage', read);
  read();
}

/** A page needs the preference at once and a service worker has no localStorage, so it gets a copy. */
async function withWorkersCopy<Result>(
  work: (preferences: Table<{ key: string }, string>) => Promise<Result>,
): Promise<Result> {
  const database = openDatabase('adsum-device', { preferences: 'key' });

  return work(database.table('preferences')).finally(() => database.close());
}

export async function setAvoidsMobileData(avoids: boolean): Promise<void> {
  if (avoids) localStorage.setItem(KEY, 'yes');
  else localStorage.removeItem(KEY);

  read();
  await withWorkersCopy<unknown>((preferences) => (avoids ? preferences.put({ key: KEY }) : preferences.delete(KEY)));
}

export async function workerWaitsForWifi(): Promise<boolean> {
  return isOnMobileData() && (await withWorkersCopy((preferences) => preferences.get(KEY))) !== undefined;
}
