import { v4 as randomId } from 'uuid';
import { worksHere } from '#core/actor';
import { deviceNameOf } from '#core/device-name';
import type { Viewer } from '#core/viewer';
import { type Client, type ClientOptions, createClient, isProblem } from '#platform/browser/api';
import type { deviceContracts } from '../domain';
import { type Key, newKey, type OwnDevice, ownDevices, signWith } from './key-store';

const ROTATE_AFTER_MS = 90 * 24 * 60 * 60_000;

type Api = Client<typeof deviceContracts>;

async function save(own: OwnDevice): Promise<OwnDevice> {
  await ownDevices().put(own);

  return own;
}

async function announceDevice(api: Api, key: Key, browserId: string, replace: boolean): Promise<void> {
  const proof = await signWith(key, 'key', key.publicKey);

  await api.call('POST /devices', {
    body: {
      keyId: key.id,
      publicKey: key.publicKey,
      proof,
      browserId,
      name: deviceNameOf(navigator.userAgent),
      replace,
    },
  });
}

async function announceKey(api: Api, previous: Key, next: Key): Promise<void> {
  const endorsement = await signWith(previous, 'key', next.publicKey);

  await api.call('POST /devices/keys', {
    body: { keyId: next.id, publicKey: next.publicKey, previousKeyId: previous.id, endorsement },
  });
}

async function enrol(api: Api, personId: string, replace: boolean): Promise<void> {
  let own = await ownDevices().get(personId);

  if (own?.state !== 'new') {
    const key = await newKey();
    const browserId = (await ownDevices().toCollection().first())?.browserId ?? randomId();
    own = await save({ personId, browserId, deviceId: key.id, state: 'new', key });
  }

  await announceDevice(api, own.key, own.browserId, replace);
  await save({ ...own, state: 'enrolled' });
}

async function rotate(api: Api, own: OwnDevice): Promise<void> {
  const { key, nextKey = await newKey() } = own;
  await save({ ...own, nextKey });

  await announceKey(api, key, nextKey);
  await save({ ...own, key: nextKey, previousKey: key, nextKey: undefined });
}

/**
 * For a server that was restored from a backup older than these keys. They keep their ids, so that the passes which
 * they signed still verify. This device had been enrolled, so it again takes the place of a student's earlier one.
 */
async function enrolAgain(api: Api, own: OwnDevice): Promise<OwnDevice> {
  const { key, previousKey, browserId } = own;
  const oldest = previousKey ?? key;

  // Of these two, the server takes what it lacks and ignores what it has.
  await announceDevice(api, oldest, browserId, true);
  if (previousKey) await announceKey(api, previousKey, key);

  return save({ ...own, deviceId: oldest.id });
}

/** Brings the device's record and the server's into agreement. */
async function resume(api: Api, personId: string): Promise<OwnDevice | undefined> {
  const own = await ownDevices().get(personId);
  if (own?.state !== 'enrolled') return own;

  const { deviceId, key, previousKey } = own;
  const { enrolled, lacks } = await api.call('POST /devices/resume', { body: { deviceId, keyId: key.id } });
  if (!lacks) return enrolled ? own : save({ ...own, state: 'revoked' });
  if (lacks === 'device' || !previousKey) return enrolAgain(api, own);

  return announceKey(api, previousKey, key).then(
    () => own,
    (error) => (isProblem(error, 'device-not-found') ? enrolAgain(api, own) : Promise.reject(error)),
  );
}

async function settle(api: Api, viewer: Viewer): Promise<void> {
  const own = await resume(api, viewer.id);
  if (own?.state === 'enrolled') return Date.now() - own.key.createdAt > ROTATE_AFTER_MS ? rotate(api, own) : undefined;

  // A student's revoked phone comes back only when they say so.
  if (own?.state !== 'revoked' || worksHere(viewer)) await enrol(api, viewer.id, false);
}

/** One tab at a time, or each would make a key. */
async function withKeys(
  viewerId: string,
  work: (api: Api) => Promise<unknown>,
  fetch?: ClientOptions['fetch'],
): Promise<void> {
  await navigator.locks.request('keys', () => work(createClient({ viewerId, timeoutMs: 15_000, fetch })));
}

/** Gives a restored server the keys of this device that it lacks. */
export async function recoverKeys(viewerId: string, fetch?: ClientOptions['fetch']): Promise<void> {
  if (await ownDevices().get(viewerId)) await withKeys(viewerId, (api) => resume(api, viewerId), fetch);
}

/** Enrols this device if it may, rotates an old key, and learns of a revocation. Without HTTPS there are no keys. */
export async function refreshKey(viewer: Viewer): Promise<void> {
  if (!isSecureContext) return;

  await withKeys(viewer.id, (api) => settle(api, viewer)).catch(
    (error) => isProblem(error, 'other-device-enrolled') || Promise.reject(error),
  );
}

export function enrolInstead(viewer: Viewer): Promise<void> {
  return withKeys(viewer.id, (api) => enrol(api, viewer.id, true));
}
