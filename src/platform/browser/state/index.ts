export { useArea } from './areas';
export { type Fields, useFields } from './fields';
export { lastSiteId, pickSite, recallSite } from './last-site';
export { type Signal, signal, useSignal } from './signal';
export {
  currentViewer,
  followOtherTabs,
  recallViewer,
  rememberedViewerId,
  rememberViewer,
  returnAfterSignIn,
  switchViewer,
  useToday,
  useViewer,
} from './viewer';
export { type Pin, type Remembered, rememberedViewers } from './viewer-store';
