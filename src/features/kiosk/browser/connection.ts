import type { Device } from '#features/sync/browser';
import { createClient } from '#platform/browser/api';
import type { Api } from './api';
import { ownSigner } from './keys';

/** A whole site's data may be slow to come. */
const TIMEOUT_MS = 90_000;

type Fetch = (url: string, request: RequestInit) => Promise<Response>;

/** A kiosk's store, and its own way to the server. */
export interface Connection {
  device: Device;
  api: Api;
  downloadPhoto(person: { id: string }): Promise<Response>;
}

/** One for each site, and not for each enrolment, so that enrolling again loses no mark. */
export function storeNameFor(siteId: string): string {
  return `kiosk-${siteId}`;
}

export function connect(device: Device, secret: string, send: Fetch = fetch): Connection {
  const signedIn: Fetch = (url, request) =>
    send(url, { ...request, headers: { ...request.headers, authorization: `Bearer ${secret}` } });
  const api: Api = createClient({ fetch: signedIn, timeoutMs: TIMEOUT_MS });

  const ownWays: Partial<Device> = {
    postEntries: (entries) => api.call('POST /kiosk/entries', { body: { entries } }),
    postChanges: (changes) => api.call('POST /kiosk/changes', { body: { changes } }),
    signer: ownSigner,
    // Every exchange begins by bringing the server's key up to ours.
    recoverKeys: async () => {},
  };

  return {
    device: Object.assign(device, ownWays),
    api,
    downloadPhoto: (params) =>
      signedIn(api.url('GET /kiosk/people/:id/photo', { params }), { signal: AbortSignal.timeout(TIMEOUT_MS) }),
  };
}
