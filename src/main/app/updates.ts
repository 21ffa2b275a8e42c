import { signal } from '#platform/browser/state';

const SWITCH_MS = 3000;
const CHECK_MS = 60 * 60_000;

/** Set once a new version has been downloaded: the function that switches to it. */
export const pendingUpdate = signal<(() => void) | null>(null);

/** The page reloads when the new worker takes over. A busy old one can put that off for minutes, unless the page leaves. */
export function switchTo(worker: ServiceWorker): void {
  worker.postMessage({ type: 'SKIP_WAITING' });
  setTimeout(() => location.reload(), SWITCH_MS);
}

export async function installApp(): Promise<void> {
  const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
  const registration = await workers?.register('/service-worker.js').catch(() => undefined);
  if (!workers || !registration) return;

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
