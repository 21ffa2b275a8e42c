import { clearStore } from './clear-store';
import { currentLink, localStore, syncNow } from './current-device';
import { forgetLastViewer } from './last-viewer';
import { countUnsent } from './local-store';
import { atOtherSites } from './other-sites';
import { forgetPhotos } from './photos';
import { receiveUpdate } from './receive';

/** A network that swallows requests must not keep anyone from signing out. */
const LONGEST_WAIT_MS = 5000;

let isServerCurrent = false;

/** Only an update from each site shows that it was not restored. */
async function syncAllSites(): Promise<boolean> {
  await syncNow();
  if (currentLink().status.get().state !== 'online') return false;

  return atOtherSites(receiveUpdate).then(
    () => true,
    () => false,
  );
}

/** Tries to send what is waiting, and says how many entries the server still lacks, at any of the account's sites. */
export async function flushDevice(): Promise<number> {
  isServerCurrent = await Promise.race([
    syncAllSites(),
    new Promise<boolean>((resolve) => setTimeout(resolve, LONGEST_WAIT_MS, false)),
  ]);

  const elsewhere = await atOtherSites(({ store }) => countUnsent(store));

  return elsewhere.reduce((sum, count) => sum + count, await countUnsent(localStore()));
}

/** Removes the viewer's data from the device, except entries that the server may not have: those wait for them. */
export async function clearDevice(): Promise<void> {
  currentLink().stop();

  await clearStore(localStore(), isServerCurrent);
  await atOtherSites(({ store }) => clearStore(store, isServerCurrent));
  await forgetPhotos();
  forgetLastViewer();
}
