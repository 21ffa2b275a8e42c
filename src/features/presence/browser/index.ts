export { MinutesSection } from './minutes-section';
export { OwnPresence } from './own-presence';
export { watchSessions } from './watching';
