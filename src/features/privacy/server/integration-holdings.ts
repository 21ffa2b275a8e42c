import type { Holdings } from './holding';
import { ofPerson } from './holding';

export const INTEGRATION_HOLDINGS = {
  sourcedPeople: { ...ofPerson, withheld: ['agents'] },
  sourcedEnrolments: ofPerson,
  meetingNames: ofPerson,
  iliasLogins: { ...ofPerson, withheld: ['sid'] },
  iliasNumbers: { rows: (eb, { personId }) => eb('thingId', '=', personId), erasure: 'delete' },
  ltiUsers: ofPerson,
  ltiMembers: ofPerson,

  runs: 'impersonal',
  rosterSources: 'impersonal',
  sourcedThings: 'impersonal',
  iliasServers: 'impersonal',
  iliasClasses: 'impersonal',
  ltiPlatforms: 'impersonal',
  ltiKeys: 'impersonal',
  ltiLaunches: 'impersonal',
  ltiCourses: 'impersonal',
  webhooks: 'impersonal',
  webhookDeliveries: 'impersonal',
} satisfies Partial<Holdings>;
