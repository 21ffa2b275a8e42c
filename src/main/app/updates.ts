import { generalProblem } from '#core/general-problems';
import { currentShell } from '#core/shell';
import { signal } from '#platform/browser/state';

const SWITCH_MS = 3000;
const RETRY_MS = 5000;
const CHECK_MS = 60 * 60_000;

/** Set once a new version has been downloaded: the function that switches to it. */
export const pendingUpdate = signal<(() => void) | null>(null);

/** The server has refused this version. */
export const isOutdated = signal(false);

/** The page reloads when the new worker takes over. A busy old one can put that off for minutes, unless the page leaves. */
function switchTo(worker: ServiceWorker): void {
  worker.postMessage({ type: 'SKIP_WAITING' });
  setTimeout(() => location.reload(), SWITCH_MS);
}

/** Fetches the server's version of the app and starts it. What is queued is in IndexedDB, which this doesn't touch. */
export async function updateNow(): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration();
  await registration?.update().catch(() => Promise.reject(generalProblem('server-unreachable')));

  const installing = registration?.installing;
  if (installing) await new Promise((resolve) => installing.addEventListener('statechange', resolve));
  if (installing?.state === 'redundant') throw generalProblem('server-unreachable');

  if (registration?.waiting) switchTo(registration.waiting);
  else location.reload();

  // The page is about to go. Returning would refresh its queries, which wakes the old worker just as it stops.
  await new Promise(() => {});
}

export async function installApp(retryMs: number = RETRY_MS): Promise<void> {
  const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
  // A shell holds the app itself, and its store updates it.
  if (!workers || currentShell()) return;

  // One lost file fails a first installation, and the browser would leave the app unable to open offline.
  const retry = (): void => void setTimeout(installApp, retryMs, Math.min(2 * retryMs, CHECK_MS));
  const registration = await workers.register('/service-worker.js').catch(retry);
  if (!registration) return;

  const first = registration.installing;
  first?.addEventListener('statechange', () => first.state === 'redundant' && !registration.active && retry());

  // The first worker waits for none before it, and is no update.
  function offer(): void {
    const waiting = registration?.active && registration.waiting;
    if (!waiting) return;

    pendingUpdate.set(() => switchTo(waiting));
    workers?.addEventListener('controllerchange', () => location.reload());
  }

  const follow = (): void => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', follow);
  follow();
  offer();

  // An installed app may stay open for weeks. A check fails when there is no network, and the next makes up for it.
  setInterval(() => registration.update().catch(() => {}), CHECK_MS);
}
