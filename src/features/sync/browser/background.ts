import { openDevice } from './device';
import { workerWaitsForWifi } from './mobile-data';
import { sendQueued } from './outbox';

// Where the browser has Background Sync, the service worker sends the outbox even after the app was closed.

const TAG_PREFIX = 'outbox ';

interface SyncRegistration extends ServiceWorkerRegistration {
  sync?: { register(tag: string): Promise<void> };
}

export async function askForBackgroundSending(viewerId: string): Promise<void> {
  const registration: SyncRegistration | undefined = await navigator.serviceWorker?.getRegistration();

  // It is an extra. Without it, the outbox goes when the app is next open.
  await registration?.sync?.register(TAG_PREFIX + viewerId).catch(() => {});
}

/** A failure makes the browser try again later. */
export async function sendInBackground(tag: string): Promise<void> {
  if (!tag.startsWith(TAG_PREFIX)) return;
  if (await workerWaitsForWifi()) throw new Error('The outbox waits for Wi-Fi');

  const device = openDevice(tag.slice(TAG_PREFIX.length));
  await sendQueued(device).finally(() => device.store.close());
}
