export { EventCard } from './event-card';
export { EventScreen } from './event-screen';
export { EventsScreen } from './events-screen';
export { FeedsSection } from './feeds-section';
export { NewEventButton } from './new-event-button';
export { WhatsOnScreen } from './whats-on-screen';
export { useAudienceText } from './words';
