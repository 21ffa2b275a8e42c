import { PASSWORD } from './server';

// Plain HTTP is refused before any name is looked up, so nothing here calls anyone.
const NOWHERE = 'http://nowhere.invalid';

const PLATFORM = {
  name: 'LMS',
  issuer: NOWHERE,
  clientId: 'adsum',
  deploymentIds: ['1'],
  authUrl: NOWHERE,
  tokenUrl: NOWHERE,
  keysUrl: NOWHERE,
  trustsAddresses: false,
  password: PASSWORD,
};
const WEBHOOK = { name: 'Office', url: NOWHERE, topics: ['marks'], isOn: true };

/** Gives Zelda a row in each of the personal tables of connections. */
export async function connect({ admin, context, stored }, { id: classId }, { id: personId }) {
  const [{ id: siteId }] = await stored('sites');
  const { id: platformId } = await admin.call('POST /lti-platforms', { body: PLATFORM });
  const rows = {
    sourcedPeople: { siteId, personId, sourceId: 'zelda', isGone: 0, agents: '' },
    sourcedEnrolments: { siteId, personId, classId, sourceId: 'zelda-bio' },
    meetingNames: { classId, personId, key: '0123456789abcdef' },
    iliasLogins: {
      siteId,
      personId,
      username: 'zelda',
      userId: '6',
      sid: crypto.randomUUID(),
    },
    iliasNumbers: { classId, thingId: personId, number: 7 },
    ltiUsers: { platformId, personId, subject: 'zelda' },
    ltiCourses: { platformId, classId, deploymentId: '1', courseId: '2', name: 'Biology', isNightly: 0 },
    ltiMembers: { classId, personId, percent: 50 },
  };

  for (const [table, row] of Object.entries(rows)) await context.db.insertInto(table).values(row).execute();
}

/** Aims the routes of connections at one of each thing, and returns the bodies that they need. */
export async function addIntegrationTargets({ admin, stored }, targets) {
  targets.webhooks = await admin.call('POST /webhooks', { body: WEBHOOK });
  [targets['lti-platforms']] = await stored('ltiPlatforms');

  return [
    [/POST \/lti-platforms$/, { ...PLATFORM, clientId: 'another' }],
    [/lti-platforms/, PLATFORM],
    [/webhooks/, WEBHOOK],
    [/\/lti$/, { isNightly: true }],
    [
      /ilias|oneroster/,
      { url: NOWHERE, client: 'campus', username: 'tutor', listId: '80', token: '', school: '', dateOrder: null },
    ],
  ];
}
