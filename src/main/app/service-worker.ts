import { clientsClaim } from 'workbox-core';
import { cleanupOutdatedCaches, PrecacheController, type PrecacheEntry, PrecacheRoute } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { type PushWorker, receivePush } from '#features/notifications/browser';
import { PHOTO_PATH } from '#features/people/browser';
import { sendInBackground, servePhoto } from '#features/sync/browser';

type LifeEvent = Parameters<PrecacheController['install']>[0];

// The types of pages and of workers can't be loaded into one program, so this names the little that it needs.
declare const self: PushWorker & {
  __WB_MANIFEST: PrecacheEntry[];
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: LifeEvent) => void): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
  addEventListener(
    type: 'sync',
    listener: (event: { tag: string; waitUntil(work: Promise<void>): void }) => void,
  ): void;
};

/** Over HTTP/1.1 a browser opens six connections to a server, and the app needs some of them meanwhile. */
const LANES = 4;

function precacheOf(files: PrecacheEntry[]): PrecacheController {
  const precache = new PrecacheController();
  precache.addToCacheList(files);

  return precache;
}

// It holds the app only. Marks and photos are in IndexedDB, which no update of the app touches.
const files = self.__WB_MANIFEST;
const app = precacheOf(files);

// Workbox fetches one file at a time. With hundreds, that is a long wait before the app opens offline.
self.addEventListener('install', (event) => {
  for (let lane = 0; lane < LANES; lane++)
    precacheOf(files.filter((_, index) => index % LANES === lane)).install(event);
});
self.addEventListener('activate', app.activate);

// Chromium keeps compiled modules only beside its HTTP cache, so a copy from there starts sooner than our own.
registerRoute(
  ({ request, url }) => request.destination === 'script' && url.pathname.startsWith('/assets/'),
  async ({ request }) => {
    const cached = await fetch(request, { cache: 'only-if-cached', mode: 'same-origin' }).catch(() => undefined);

    return cached?.ok ? cached : ((await app.matchPrecache(request.url)) ?? fetch(request));
  },
);

registerRoute(new PrecacheRoute(app));
cleanupOutdatedCaches();
clientsClaim();

registerRoute(
  new NavigationRoute(app.createHandlerBoundToURL('/index.html'), {
    denylist: [/^\/api\//, /^\/(healthz|livez|readyz|metrics)$/, /^[^?]*\./],
  }),
);
registerRoute(PHOTO_PATH, ({ request }) => servePhoto(request));

// A new version waits to be asked for, so that it never replaces the app in the middle of a roll.
self.addEventListener('message', (event) => event.data?.type === 'SKIP_WAITING' && self.skipWaiting());
self.addEventListener('sync', (event) => event.waitUntil(sendInBackground(event.tag)));
receivePush(self);
