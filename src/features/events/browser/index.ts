export { EventCard } from './event-card';
export { EventScreen } from './event-screen';
export { EventsOverview } from './events-overview';
export { FeedsSection } from './feeds-section';
export { NewEventButton } from './new-event-button';
export { WhatsOnScreen } from './whats-on-screen';
export { useAudienceText } from './words';
