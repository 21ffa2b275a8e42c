export { saveEvent } from './edit-events';
export { refreshFeeds } from './feeds';
export { importEvents } from './import-events';
export { comingEvents, readEvent } from './read-events';
export { eventRoutes } from './routes';
export {
  type EventRow,
  eventsTopic,
  requireEvent,
  selectEvents,
  selectSittings,
  settingsOf,
  sittingsOf,
  withFigures,
} from './store';
export { eventMigrations } from './tables';
