export { sendInBackground } from './background';
export { showQueuedAgain } from './changes';
export { clearStoreOf } from './clear-store';
export { ClockGuard } from './clock-guard';
export { Copied } from './copied';
export {
  type Author,
  deviceNow,
  fetchSession,
  keepAdmission,
  loadDevice,
  localStore,
  queueChange,
  record,
  signNow,
  startDevice,
  startSharedDevice,
  syncNow,
  syncSoon,
  useLinkStatus,
  useLocal,
  useNow,
} from './current-device';
export type { Device } from './device';
export { DeviceScreen } from './device-screen';
export { judgeClock } from './judge-clock';
export { clearLastViewer } from './last-viewer';
export { clearDevice, flushDevice } from './leave';
export { type Link, type LinkStatus, statusAfter } from './link';
export { LinkNotices } from './link-notices';
export { countUnsent, entriesOf, type LocalEntry, type LocalStore, openLocalStore } from './local-store';
export { waitsForWifi } from './mobile-data';
export { oneAtATime } from './one-at-a-time';
export { requeueRefused, sendQueued } from './outbox';
export { forgetPhotos, keepPhotos, servePhoto } from './photos';
export { prune, receive, saveEntries } from './receive';
export { retryResent } from './resend';
export { SyncBadge, useSyncSummary } from './sync-badge';
export { UnsentChanges } from './unsent-changes';
export { RefusedEntries } from './unsent-entries';
export { discardRequests, flushRequests, queueRequest, useRequests } from './use-requests';
