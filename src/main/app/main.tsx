import { MutationCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { RouterProvider } from '@tanstack/react-router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { isStaff } from '#core/actor';
import { currentShell } from '#core/shell';
import { dayAt, toInstant } from '#core/time';
import { finishSigningOut, refreshViewer } from '#features/accounts/browser';
import { sendScanFailures } from '#features/check-in/browser';
import { hasEnrolment, isKiosk, setKioskMode } from '#features/kiosk/browser';
import { startLock } from '#features/lock/browser';
import { refreshReceiptsSoon } from '#features/proofs/browser';
import { preloadRoll } from '#features/roll/browser';
import { clearLastViewer, loadDevice, startDevice, syncSoon, waitsForWifi } from '#features/sync/browser';
import { readDayAhead } from '#features/today/browser';
import { setUpClients } from '#platform/browser/api';
import { currentViewer, followOtherTabs, recallSite, recallViewer, rememberedViewerId } from '#platform/browser/state';
import { fallBackTo, startTexts } from '#platform/browser/text';
import { ThemeProvider } from '#platform/browser/ui';
import { isDailyWanted } from './daily-wanted';
import { isSettled } from './frame';
import { Guarded } from './guarded';
import { router } from './router';
import { loadTexts } from './texts';
import { installApp, isOutdated } from './updates';

const LONGEST_WAIT_MS = 1500;

const queries: QueryClient = new QueryClient({
  // The browser's own idea of being online says nothing about a server on the local network.
  defaultOptions: { queries: { networkMode: 'always', retry: false }, mutations: { networkMode: 'always' } },
  // After any change, screens and the device's copy are refreshed, so no screen has to know what it affects.
  mutationCache: new MutationCache({
    onSuccess() {
      if (currentViewer.get()) void syncSoon();
      void queries.invalidateQueries();
    },
  }),
});

// A change that has no form shows nothing else while it is on its way.
queries.getMutationCache().subscribe(() => document.body.toggleAttribute('data-working', queries.isMutating() > 0));

function onNews(): void {
  void queries.invalidateQueries(undefined, { cancelRefetch: false });
  refreshReceiptsSoon();
}

/** Screens read the device's store before they draw, so the first idle moment would come too early. */
function firstScreenDrawn(): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => document.querySelector('main :is(h2, li, form)') && done());
    function done(): void {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(resolve));
    }

    observer.observe(document.body, { subtree: true, childList: true });
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
}

function whenSettled(): Promise<void> {
  return new Promise((resolve) => isSettled.subscribe(resolve));
}

async function startViewer(id: string): Promise<void> {
  const recalling = recallViewer(id).then((remembered) => {
    // The first use of a time zone is slow, and fits into the wait for the store.
    if (remembered) dayAt(toInstant(Date.now()), remembered.viewer.site.zone);

    return remembered;
  });
  const [remembered, device] = await Promise.all([recalling, loadDevice(id)]);
  if (!remembered) return;

  setUpClients({ viewer: remembered.viewer });
  startLock(remembered);

  // Today has all that it needs in a saved copy, so a sync would only hold it up.
  const opensOnCopy = location.pathname === '/' && device.syncedAt !== undefined;
  startDevice(remembered.viewer, onNews, opensOnCopy ? whenSettled() : Promise.resolve());
  if (opensOnCopy) await readDayAhead(remembered.viewer);
}

// Not at the top level: the chunks that it waits for import this one, and would wait for it in turn.
async function start(): Promise<void> {
  setUpClients({ onOutdated: () => isOutdated.set(true) });
  document.documentElement.dataset.look = localStorage.getItem('adsum.look') ?? 'indigo plain';

  const shell = currentShell();
  if (shell && !(await (await import('./shell')).connectShell())) return;
  if (isKiosk()) return (await import('./kiosk')).runKiosk();

  followOtherTabs();
  recallSite();
  // What could not be read for want of a network is read when one comes.
  addEventListener('online', () => queries.invalidateQueries({ predicate: ({ state }) => state.status === 'error' }));
  const id = rememberedViewerId();
  const [isEnrolled] = await Promise.all([
    hasEnrolment(),
    id && startViewer(id),
    startTexts(loadTexts, id ? ['common', 'sync', 'today'] : ['common']),
  ]);

  if (isEnrolled) {
    setKioskMode(true);
    return location.replace('/');
  }

  const viewer = currentViewer.get();
  if (viewer) await fallBackTo(viewer.settings.language);

  createRoot(document.getElementById('app') as HTMLElement).render(
    <StrictMode>
      <ThemeProvider>
        <QueryClientProvider client={queries}>
          <RouterProvider router={router} InnerWrap={Guarded} />
        </QueryClientProvider>
      </ThemeProvider>
    </StrictMode>,
  );

  // None of this is needed to draw the first screen, which it would hold up on a slow phone.
  await firstScreenDrawn();
  isSettled.set(true);
  void installApp();
  if (shell || viewer?.roles.includes('student')) isDailyWanted.set(true);
  else void navigator.serviceWorker?.ready.then(() => isDailyWanted.set(true));
  if (shell) void (await import('./shell')).startRadios(shell, viewer);
  finishSigningOut();
  if (!waitsForWifi.get()) refreshReceiptsSoon();
  if (viewer) void refreshViewer();
  if (viewer) void clearLastViewer(viewer);

  if (viewer && isStaff(viewer)) {
    preloadRoll();
    sendScanFailures();
    addEventListener('online', sendScanFailures);
  }
}

void start();
