import { type Holdings, ofPerson } from './holding';

export const CAMPUS_HOLDINGS = {
  plannerItems: { ...ofPerson, isConfidential: () => true },
  calendarFeeds: { ...ofPerson, withheld: ['secretHash'] },
  seatRequests: ofPerson,
  newsFollows: ofPerson,

  guideVersions: 'impersonal',
  calendars: 'impersonal',
  calendarEvents: 'impersonal',
  places: 'impersonal',
  mapTiles: 'impersonal',
  busStops: 'impersonal',
  busLines: 'impersonal',
  busDirections: 'impersonal',
  busCalls: 'impersonal',
  busServices: 'impersonal',
  newsChannels: 'impersonal',
  stories: 'impersonal',
  storyLinks: 'impersonal',
  listings: 'impersonal',
  helpPages: 'impersonal',
  helpOptions: 'impersonal',
} satisfies Partial<Holdings>;
