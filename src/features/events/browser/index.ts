export { EventCard } from './event-card';
export { EventScreen } from './event-screen';
export { EventsScreen } from './events-screen';
export { FeedsSection } from './feeds-section';
export { WhatsOnScreen } from './whats-on-screen';
export { useAudienceText } from './words';
