export { sendInBackground } from './background';
export { ClockGuard } from './clock-guard';
export { Copied } from './copied';
export {
  deviceNow,
  fetchSession,
  loadDevice,
  localStore,
  queueChange,
  record,
  startDevice,
  syncNow,
  syncSoon,
  useLinkStatus,
  useLocal,
  useNow,
} from './current-device';
export { DeviceScreen } from './device-screen';
export { clearLastViewer } from './last-viewer';
export { clearDevice, flushDevice } from './leave';
export { LinkNotices } from './link-notices';
export { entriesOf, type LocalEntry, type LocalStore } from './local-store';
export { waitsForWifi } from './mobile-data';
export { servePhoto } from './photos';
export { SyncBadge } from './sync-badge';
