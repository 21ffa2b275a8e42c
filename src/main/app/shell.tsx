import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import i18next from 'i18next';
import { createRoot } from 'react-dom/client';
import type { Shell } from '#core/shell';
import type { Viewer } from '#core/viewer';
import { resumeHosting, resumeJoining } from '#features/nearby/browser';
import { offerPasses, ServerScreen } from '#features/phone-app/browser';
import { watchSessions } from '#features/presence/browser';
import { servePhoto } from '#features/sync/browser';
import { loadPicturesWith, routeToServer, serverOrigin } from '#platform/browser/shell';
import { startTexts } from '#platform/browser/text';
import { ThemeProvider } from '#platform/browser/ui';
import { loadTexts } from './texts';

// What the app does besides when it runs inside the Android or iOS shell.

async function askForServer(): Promise<void> {
  await startTexts(loadTexts, ['common', 'phone-app', 'hardware']);

  createRoot(document.getElementById('app') as HTMLElement).render(
    <ThemeProvider>
      <QueryClientProvider client={new QueryClient({ defaultOptions: { mutations: { networkMode: 'always' } } })}>
        <ServerScreen />
      </QueryClientProvider>
    </ThemeProvider>,
  );
}

/** False while no server has been chosen: that screen is shown in place of the app. */
export async function connectShell(): Promise<boolean> {
  if (!serverOrigin()) return askForServer().then(() => false);

  await routeToServer();
  loadPicturesWith((url) => servePhoto(new Request(url)));

  return true;
}

/** With nobody signed in, it ends what the system still does for the last person. */
export async function startRadios(shell: Shell, viewer: Viewer | null): Promise<void> {
  await shell.keepRunning(null).catch(() => {});
  void shell.setKiosk?.(false).catch(() => {});

  if (!viewer || viewer.settings.areasOff.includes('check-in')) {
    await Promise.allSettled([shell.remind([]), shell.offerPass?.(null)]);
    return;
  }

  await i18next.loadNamespaces(['nearby', 'presence']);
  offerPasses(shell, viewer.id);
  await Promise.all([resumeHosting(viewer.id), resumeJoining(viewer.id), watchSessions(shell, viewer.id)]);
}
