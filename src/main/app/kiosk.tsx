import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { currentShell } from '#core/shell';
import { endLogin } from '#features/accounts/browser';
import { DemoCards } from '#features/demo/browser';
import { confine, isBetweenClasses, KioskApp, startKiosk } from '#features/kiosk/browser';
import { startTexts } from '#platform/browser/text';
import { ThemeProvider } from '#platform/browser/ui';
import { version } from '../../../package.json';
import { loadTexts } from './texts';
import { installApp, isOutdated, pendingUpdate, updateNow } from './updates';

const UPDATE_CHECK_MS = 10_000;

/** An update that the server demands may not be there to fetch, and each try loads the page again. */
const DEMANDED_CHECK_MS = 5 * 60_000;

function updateBetweenClasses(): void {
  setInterval(() => isBetweenClasses() && pendingUpdate.get()?.(), UPDATE_CHECK_MS);
  setInterval(() => isBetweenClasses() && isOutdated.get() && updateNow().catch(() => {}), DEMANDED_CHECK_MS);
}

export async function runKiosk(): Promise<void> {
  const queries = new QueryClient({
    defaultOptions: { queries: { networkMode: 'always', retry: false }, mutations: { networkMode: 'always' } },
  });

  confine();
  void currentShell()?.setKiosk?.(true);
  await startTexts(loadTexts, [
    'common',
    'kiosk',
    'taps',
    'check-in',
    'sync',
    'hardware',
    'supervision',
    'cards',
    'this-device',
    'copies',
    'demo',
  ]);

  createRoot(document.getElementById('app') as HTMLElement).render(
    <StrictMode>
      <ThemeProvider>
        <QueryClientProvider client={queries}>
          <KioskApp extra={<DemoCards />} />
        </QueryClientProvider>
      </ThemeProvider>
    </StrictMode>,
  );

  // An enrolment that was cut short may have left the administrator's.
  void endLogin();
  void installApp();
  updateBetweenClasses();
  await startKiosk(version);
}
