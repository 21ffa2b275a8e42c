import type { Problem } from '#core/problem';
import { type Link, type LinkStatus, oneAtATime, statusAfter } from '#features/sync/browser';
import { backOffMs } from '#features/sync/domain';
import { isProblem } from '#platform/browser/api';
import { signal } from '#platform/browser/state';
import type { Connection } from './connection';
import { forgetSite } from './enrol';
import { exchange } from './exchange';
import { fetchData, fetchMarks, fetchPhotos, isDataDue } from './site-data';
import { signedIn } from './staff';
import { changeState, currentState, kioskState } from './state';

const POLL_MS = 5 * 60_000;

async function wipe(): Promise<void> {
  await changeState({
    isRevoked: true,
    running: undefined,
    status: { ...currentState().status, staff: [], staffCards: [] },
  });
  await forgetSite();
}

export function isBetweenClasses(): boolean {
  return kioskState.get() !== null && !currentState().running && !signedIn.get();
}

/** `nudge` starts the quiet time afresh. `sync` waits for nothing, and fetches the site's data too. */
export function startKioskLink(connection: Connection, version: string): Link {
  const status = signal<LinkStatus>({ state: 'connecting' });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let quietTimer: ReturnType<typeof setTimeout> | undefined;
  let photos = Promise.resolve(false);
  let [failures, wantsData, isStopped] = [0, false, false];

  async function refresh(): Promise<void> {
    const { running, fetched } = currentState();
    const isDue = wantsData || !fetched || (isBetweenClasses() && isDataDue(currentState()));

    if (isDue) await fetchData(connection);
    wantsData = false;
    if (running) await fetchMarks(connection, running.sessionId);

    photos = photos.then(
      (complete) =>
        (complete && !isDue) ||
        fetchPhotos(connection).then(
          () => true,
          () => false,
        ),
    );
  }

  const run = oneAtATime(async () => {
    if (isStopped || currentState().isRevoked) return;
    let pause = POLL_MS;

    try {
      await exchange(connection, version, quietTimer === undefined);
      await refresh();
      status.set({ state: 'online' });
      failures = 0;
    } catch (error) {
      if (isProblem(error, 'not-signed-in')) await wipe();
      status.set(statusAfter(error));
      // Only a network is likely to be back in a moment.
      if (status.get().state === 'offline')
        pause = backOffMs(++failures, Math.random(), (error as Problem).retryAfterSeconds);
    }

    clearTimeout(timer);
    timer = setTimeout(run, pause);
  });

  function send(): Promise<void> {
    clearTimeout(quietTimer);
    quietTimer = undefined;

    return run();
  }

  addEventListener('online', run);
  addEventListener('offline', run);
  void run();

  return {
    status,
    sync() {
      wantsData = true;
      return send();
    },
    async nudge() {
      clearTimeout(quietTimer);
      quietTimer = setTimeout(send, currentState().status.settings.quietSeconds * 1000);
    },
    stop() {
      isStopped = true;
    },
  };
}
