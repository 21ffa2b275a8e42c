import { Dexie } from 'dexie';
import { newKey, signWith } from '#features/devices/browser';
import { clearStoreOf, countUnsent, forgetPhotos, openLocalStore } from '#features/sync/browser';
import type { KioskEnrolment } from '../domain';
import type { Api } from './api';
import { storeNameFor } from './connection';
import { forgetKeys, keepFirstKey } from './keys';
import { currentState, forgetState, type KioskState, saveState } from './state';

const STORE_NAME = /^adsum-kiosk-(.+)$/;

/** What this device holds unsent from when it was a kiosk before, by site. */
export async function countLeftBehind(): Promise<Map<string, number>> {
  const siteIds = (await Dexie.getDatabaseNames()).flatMap((name) => name.match(STORE_NAME)?.[1] ?? []);
  const counts = new Map<string, number>();

  for (const siteId of siteIds) {
    const store = openLocalStore(storeNameFor(siteId));
    counts.set(siteId, await countUnsent(store).finally(() => store.close()));
  }

  return counts;
}

export async function enrol(
  api: Api,
  details: Omit<KioskEnrolment, 'keyId' | 'publicKey' | 'proof'>,
): Promise<KioskState> {
  const key = await newKey();
  const proof = await signWith(key, 'key', key.publicKey);
  const enrolled = await api.call('POST /kiosks', {
    body: { ...details, keyId: key.id, publicKey: key.publicKey, proof },
  });
  const { blockList: _blockList, ...status } = enrolled.status;
  const state = { ...enrolled, status, tries: {}, events: [], lastEvent: 0 };

  await keepFirstKey(key, status.now);
  await saveState(state);

  return state;
}

/** The kiosk's own marks stay, confirmed ones too, for the day that it is enrolled again. */
export async function forgetSite(): Promise<void> {
  await clearStoreOf(storeNameFor(currentState().status.site.id));
  await forgetPhotos();
}

export async function forgetEnrolment(): Promise<void> {
  await forgetSite();
  await Promise.all([forgetKeys(), forgetState()]);
}
