import { type Instant, toInstant } from '#core/time';
import { recoverKeys, type Signer, signerFor } from '#features/devices/browser';
import type { markContracts, Statement, Verdict } from '#features/marks/domain';
import { type Client, type ClientOptions, createClient } from '#platform/browser/api';
import type { Change, syncContracts } from '../domain';
import { type LocalStore, openLocalStore } from './local-store';

/** Long enough for a large batch on a poor network, short enough that a dead one is noticed. */
const TIMEOUT_MS = 45_000;

/** The server's answer to a batch. A kiosk is told the time, since it doesn't get its entries back. */
export interface Receipt {
  results: Verdict[];
  now?: Instant;
}

/** One person's copy of their classes, and the way to the server. It needs no page, so a service worker can use it. */
export interface Device {
  store: LocalStore;
  api: Client<typeof syncContracts & typeof markContracts>;
  postEntries(entries: Statement[]): Promise<Receipt>;
  postChanges(changes: Change[]): Promise<Receipt>;
  /** For the outbox of requests, whose routes belong to later features. */
  call(route: string, input: unknown): Promise<unknown>;
  /** Nothing on a browser that isn't enrolled, whose entries the server vouches for. */
  signer(): Promise<Signer | undefined>;
  recoverKeys(): Promise<void>;
  /** The device's own clock, which may be wrong. */
  clock(): number;
  clockOffsetMs: number;
  /** The server's time at the last sync. */
  syncedAt?: Instant;
}

interface DeviceOptions extends Pick<ClientOptions, 'fetch'> {
  clock?: () => number;
  /** Runs for each row of the store that can't be decrypted. */
  onUnreadable?: () => void;
}

export function openDevice(viewerId: string, { fetch, clock = Date.now, onUnreadable }: DeviceOptions = {}): Device {
  const api: Device['api'] = createClient({ viewerId, timeoutMs: TIMEOUT_MS, fetch });

  return {
    store: openLocalStore(viewerId, onUnreadable),
    api,
    postEntries: (entries) => api.call('POST /entries', { body: { entries } }),
    postChanges: (changes) => api.call('POST /changes', { body: { changes } }),
    call: api.call as Device['call'],
    signer: () => signerFor(viewerId, 'entry'),
    recoverKeys: () => recoverKeys(viewerId, fetch),
    clock,
    clockOffsetMs: 0,
  };
}

/** The server's time, as well as the device can tell. */
export function correctedNow(device: Device): Instant {
  return toInstant(device.clock() + device.clockOffsetMs);
}
