import i18next from 'i18next';
import { hasRole, SCHOLARS } from '#core/actor';
import { MINUTE } from '#core/time';
import type { Viewer } from '#core/viewer';
import { busSource } from '#features/buses/browser';
import { calendarSource } from '#features/calendars/browser';
import { guideApi, keepFresh, keepPictures, readKept } from '#features/guide/browser';
import { applyLook, helpSource } from '#features/help/browser';
import { DEFAULT_OPTIONS } from '#features/help/domain';
import { keepEmergencyNumbers, listingSource } from '#features/listings/browser';
import { newsSource } from '#features/news/browser';
import { mapSource } from '#features/places/browser';
import { dueSource, syncPlanner } from '#features/planner/browser';
import { lookForReminders } from '#features/schedule/browser';
import { oneAtATime, waitsForWifi } from '#features/sync/browser';

// What keeps the guide and the planner on the device, so that they are there when the network is not.

const PARTS = {
  listings: listingSource,
  places: mapSource,
  buses: busSource,
  news: newsSource,
  calendars: calendarSource,
};

const REFRESH_MS = 10 * MINUTE;
const REMIND_MS = 15_000;

async function keepGuide({ settings, site }: Viewer): Promise<void> {
  const { versions } = await guideApi.call('GET /guide');

  await keepFresh(helpSource, versions.help ?? '');
  applyLook((await readKept(helpSource))?.options ?? DEFAULT_OPTIONS);
  if (settings.areasOff.includes('campus')) return;

  await keepEmergencyNumbers(site.id);
  for (const [part, source] of Object.entries(PARTS))
    await keepFresh(source, versions[part as keyof typeof PARTS] ?? '');
  await keepPictures([...((await readKept(newsSource))?.items ?? []), ...((await readKept(mapSource))?.places ?? [])]);
}

/** Returns the function that refreshes it all. A failure is made up for by the next time. */
export function startCompanion(viewer: Viewer): () => Promise<void> {
  const hasPlanner = hasRole(viewer, SCHOLARS) && !viewer.settings.areasOff.includes('planner');

  const refresh = oneAtATime(async () => {
    const isFrugal = waitsForWifi.get();

    await Promise.allSettled([
      hasPlanner && syncPlanner(),
      hasPlanner && !isFrugal && keepFresh(dueSource),
      !isFrugal && keepGuide(viewer),
    ]);
  });
  const remind = oneAtATime(() =>
    i18next
      .loadNamespaces('schedule')
      .then(() => lookForReminders(viewer))
      .catch(() => {}),
  );

  addEventListener('online', refresh);
  document.addEventListener('visibilitychange', () => document.hidden || refresh());
  setInterval(refresh, REFRESH_MS);
  if (hasPlanner) setInterval(remind, REMIND_MS);

  return refresh;
}
