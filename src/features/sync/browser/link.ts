import type { Problem } from '#core/problem';
import { isProblem } from '#platform/browser/api';
import { type Signal, signal } from '#platform/browser/state';
import { backOffMs, FIRST_RETRY_MS, type Update } from '../domain';
import type { Device } from './device';
import { waitsForWifi } from './mobile-data';
import { oneAtATime } from './one-at-a-time';
import { atOtherSites } from './other-sites';
import { sendQueued } from './outbox';
import { receiveUpdate } from './receive';

const POLL_MS = 60_000;

export interface LinkStatus {
  state: 'connecting' | 'online' | 'offline' | 'signed-out' | 'needs-two-step' | 'failing';
  error?: unknown;
}

/** Keeps a device and the server in step for as long as the page is open. */
export interface Link {
  status: Signal<LinkStatus>;
  /** Resolves when an exchange that began after this call has ended, well or not. */
  sync(): Promise<void>;
  /** As `sync`, unless the device waits for Wi-Fi or the server has asked to be left alone: then a later one will do. */
  nudge(): Promise<void>;
  stop(): void;
}

export function statusAfter(error: unknown): LinkStatus {
  if (isProblem(error, 'server-unreachable')) return { state: 'offline' };
  if (isProblem(error, 'two-step-required')) return { state: 'needs-two-step', error };

  return isProblem(error, 'not-signed-in') ? { state: 'signed-out' } : { state: 'failing', error };
}

/**
 * Holds one stream of live updates, for the classes carried and for news of a further one, or with null none. A hidden
 * tab holds none either: browsers allow only a few.
 */
function liveStream(device: Device, onNews: () => void): (classIds: string[] | null) => void {
  let source: EventSource | undefined;

  return (classIds) => {
    const url = classIds && !document.hidden && device.api.url('GET /live', { query: { classes: classIds } });
    if (url && source?.url.endsWith(url) && source.readyState !== EventSource.CLOSED) return;

    source?.close();
    source = url ? new EventSource(url) : undefined;
    source?.addEventListener('message', onNews);
  };
}

export function startLink(device: Device, onUpdate: (update: Update) => void, begun = Promise.resolve()): Link {
  const status = signal<LinkStatus>({ state: 'connecting' });
  const stopped = new AbortController();
  const follow = liveStream(device, nudge);

  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;

  /** Returns how long to wait before the next one. */
  async function exchange(): Promise<number> {
    try {
      // Receiving goes ahead even if the server objects to the sending, since it may bring the explanation.
      const failure = await sendQueued(device).catch((error: unknown) => error);
      if (isProblem(failure, 'server-unreachable') || isProblem(failure, 'server-busy')) throw failure;

      const update = await receiveUpdate(device);
      follow(stopped.signal.aborted || waitsForWifi.get() ? null : update.classes.map(({ id }) => id).sort());
      onUpdate(update);
      // Another site's trouble is not this one's. Its entries stay queued for the next exchange.
      await atOtherSites(sendQueued).catch(() => {});
      if (failure) throw failure;

      if (status.get().state !== 'online') status.set({ state: 'online' });
      failures = 0;

      // Read, not counted: an entry that can't be decrypted is no reason to hurry.
      return (await device.store.entries.where({ state: 'queued' }).toArray()).length > 0 ? FIRST_RETRY_MS : POLL_MS;
    } catch (error) {
      status.set(statusAfter(error));

      return backOffMs(++failures, Math.random(), (error as Problem).retryAfterSeconds);
    }
  }

  const sync = oneAtATime(async () => {
    if (stopped.signal.aborted) return;

    const pause = await exchange();
    clearTimeout(timer);
    timer = setTimeout(syncUnasked, pause);
  });

  /** To the rest of the app, a network that may not be used is no network. */
  async function syncUnasked(): Promise<void> {
    if (!waitsForWifi.get()) return sync();

    follow(null);
    status.set({ state: 'offline' });
  }

  async function nudge(): Promise<void> {
    if (!(status.get().error as Problem | undefined)?.retryAfterSeconds) await syncUnasked();
  }

  addEventListener('online', syncUnasked, stopped);
  addEventListener('offline', syncUnasked, stopped);
  document.addEventListener('visibilitychange', syncUnasked, stopped);
  waitsForWifi.subscribe(syncUnasked);
  void begun.then(syncUnasked);

  return {
    status,
    sync,
    nudge,
    stop() {
      stopped.abort();
      clearTimeout(timer);
      follow(null);
    },
  };
}
