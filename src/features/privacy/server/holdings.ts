import { type Expression, type ExpressionBuilder, type SelectQueryBuilder, type SqlBool, sql } from 'kysely';
import { photoFileOf } from '#features/marks/server';
import type { Tables } from '#platform/server/database';
import { CAMPUS_HOLDINGS } from './campus-holdings';
import { COMMUNITY_HOLDINGS } from './community-holdings';
import { type Holdings, ofOwner, ofPerson, type Subject } from './holding';
import { INTEGRATION_HOLDINGS } from './integration-holdings';

// Every table is listed here: a new one is a type error and a failing test until it is.

type Builder = Pick<ExpressionBuilder<Tables, never>, 'selectFrom'>;
type Ids = SelectQueryBuilder<Tables, never, { id: string }>;

const ofRequests = {
  rows: (_: unknown, { personId }: Subject) =>
    sql<boolean>`request_id in (select id from document_requests where person_id = ${personId})`,
  erasure: 'delete',
} as const;

const ofAccount = {
  rows: (_: unknown, { accountId }: Subject) => sql<boolean>`account_id = ${accountId}`,
  erasure: 'delete',
} as const;

/** For what was told to others. */
function isAbout(personId: string): Expression<SqlBool> {
  return sql`(about_id = ${personId} or link = ${`/students/${personId}`})`;
}

/** Entries have no index by person, so this goes by way of the sessions. */
function entriesAbout(eb: Builder, { personId }: Subject): Ids {
  const about = eb.selectFrom('entries').select('entries.id').where('entries.personId', '=', personId);

  return about
    .where('entries.sessionId', 'in', eb.selectFrom('sessions').select('sessions.id'))
    .unionAll(about.where('entries.sessionId', 'is', null)) as Ids;
}

/** Where staff stood when they began a check-in or scanned a pass is about them too. */
function evidenceBy(eb: Builder, { personId }: Subject): Ids {
  const placed = eb.selectFrom('evidence as placed').select('placed.entryId').where('placed.latitude', 'is not', null);

  return eb
    .selectFrom('entries')
    .select('entries.id')
    .where('entries.id', 'in', placed)
    .where('entries.actorId', '=', personId) as Ids;
}

export const HOLDINGS: Holdings = {
  ...COMMUNITY_HOLDINGS,
  ...CAMPUS_HOLDINGS,
  ...INTEGRATION_HOLDINGS,

  people: {
    rows: (eb, { personId }) => eb('id', '=', personId),
    withheld: ['searchText', 'sortKey'],
    fileOf: ({ photoId }) => photoId,
    erasure: {
      ...{ name: '(…)', givenName: '(…)', familyName: '', searchText: '', sortKey: '', externalId: null, email: null },
      ...{ phone: null, username: null, photoId: null, language: null, barred: null, joinedAt: null },
    },
  },
  roles: { ...ofPerson, erasure: 'stays' },
  classTeachers: ofPerson,
  covers: { ...ofPerson, erasure: 'stays' },
  homeGroupMembers: { ...ofPerson, erasure: 'stays' },
  enrolments: { ...ofPerson, erasure: 'stays' },

  entries: { rows: (eb, subject) => eb('id', 'in', entriesAbout(eb, subject)), erasure: 'stays' },
  statuses: {
    rows: (eb, { personId }) =>
      eb.and([eb('sessionId', 'in', eb.selectFrom('sessions').select('id')), eb('personId', '=', personId)]),
    erasure: 'stays',
  },
  notes: { rows: (eb, subject) => eb('entryId', 'in', entriesAbout(eb, subject)), erasure: 'delete' },
  evidence: {
    rows: (eb, subject) =>
      eb.or([
        eb('entryId', 'in', entriesAbout(eb, subject)),
        ...(subject.isStaff ? [eb('entryId', 'in', evidenceBy(eb, subject))] : []),
      ]),
    withheld: ['pass', 'ticket'],
    fileOf: ({ entryId, photoUntil }) => photoUntil && photoFileOf(entryId),
    erasure: 'delete',
  },
  auditLines: {
    rows: (eb, { personId }) => eb.or([eb('actorId', '=', personId), eb('subjectId', '=', personId)]),
    erasure: 'stays',
  },

  accounts: { rows: (eb, { accountId }) => eb('id', '=', accountId), withheld: ['passwordHash'], erasure: 'delete' },
  accountPeople: ofPerson,
  logins: { ...ofAccount, withheld: ['secretHash'] },
  authenticators: { ...ofAccount, withheld: ['encryptedSecret'] },
  recoveryCodes: { ...ofAccount, withheld: ['secretHash'] },
  passkeys: ofAccount,
  challenges: { ...ofAccount, withheld: ['secretHash'] },
  invitations: { ...ofPerson, withheld: ['secretHash'] },
  identities: ofPerson,
  applicants: {
    rows: (eb, { siteId, email }) => eb.and({ siteId, email }),
    withheld: ['secretHash'],
    erasure: 'delete',
  },
  devices: { ...ofPerson, withheld: ['loginHash'] },
  deviceKeys: {
    rows: (eb, { personId }) =>
      eb('deviceId', 'in', eb.selectFrom('devices').select('id').where('personId', '=', personId)),
    erasure: 'delete',
  },

  notifications: {
    ...ofPerson,
    isConfidential: ({ topic }) => topic === 'chat',
    alsoErased: (eb, { personId, siteId, email }) =>
      eb.or([
        isAbout(personId),
        eb(
          'aboutId',
          'in',
          eb.selectFrom('applicants').select('applicants.id').where('siteId', '=', siteId).where('email', '=', email),
        ),
      ]),
  },
  // What only bears their address may be a parent's, so it is erased with them and not shown to them.
  deliveries: {
    ...ofPerson,
    withheld: ['link'],
    isConfidential: ({ link }) => link?.startsWith('/chat/') ?? false,
    alsoErased: (eb, { personId, siteId, email }) =>
      eb.or([isAbout(personId), eb.and([eb('siteId', '=', siteId), eb(sql`lower(address)`, '=', email)])]),
  },
  mutedTopics: ofPerson,
  pushReminders: { ...ofPerson, withheld: ['loginHash'], isConfidential: () => true },
  pushSubscriptions: { ...ofPerson, withheld: ['loginHash', 'endpoint', 'p256dh', 'auth'] },
  enquiries: {
    ...ofPerson,
    alsoErased: (eb, { siteId, email }) => eb.and([eb('siteId', '=', siteId), eb(sql`lower(email)`, '=', email)]),
  },
  answers: {
    rows: (eb, { personId }) =>
      eb('enquiryId', 'in', eb.selectFrom('enquiries').select('enquiries.id').where('personId', '=', personId)),
    erasure: 'delete',
  },
  guardianships: {
    rows: (eb, { personId }) => eb.or([eb('personId', '=', personId), eb('guardianId', '=', personId)]),
    erasure: 'delete',
  },
  excuses: ofPerson,
  excuseSessions: {
    rows: (eb, { personId }) =>
      eb('excuseId', 'in', eb.selectFrom('excuses').select('id').where('personId', '=', personId)),
    erasure: 'delete',
  },
  warnings: ofPerson,
  absenceNotices: ofPerson,
  followUps: ofPerson,
  joiners: ofPerson,
  seats: ofPerson,
  cards: ofPerson,
  kioskPins: { ...ofPerson, withheld: ['salt', 'hash'] },

  programmes: ofOwner,
  events: ofOwner,
  eventFeeds: { ...ofOwner, erasure: 'delete' },
  advisees: ofPerson,
  results: ofPerson,
  // A draft is the teacher's until it is published.
  scores: { ...ofPerson, withheld: ['score'] },
  scoreChanges: {
    rows: (eb, { personId }) => eb.and({ personId, isPublication: 1 }),
    alsoErased: ofPerson.rows,
    erasure: 'delete',
  },
  feeLines: { ...ofPerson, erasure: { description: '', reference: '' } },
  offerings: { rows: (eb, { personId }) => eb('teacherId', '=', personId), erasure: { teacherId: null } },
  clearances: ofPerson,
  selections: ofPerson,
  choices: ofPerson,
  documentRequests: { ...ofPerson, withheld: ['details'] },
  requestSteps: ofRequests,
  issuedDocuments: ofRequests,
  daysOfUse: ofPerson,
  consents: ofPerson,
  erasureRequests: ofPerson,

  // These are about participants, who are none of the site's people and are erased by their document.
  participants: 'impersonal',
  admissions: 'impersonal',
  certificates: 'impersonal',

  // Its keys are hashes, and go within the hour.
  attempts: 'impersonal',

  sites: 'impersonal',
  terms: 'impersonal',
  courses: 'impersonal',
  classes: 'impersonal',
  classGroups: 'impersonal',
  sessions: 'impersonal',
  schoolYears: 'impersonal',
  studyPlans: 'impersonal',
  shifts: 'impersonal',
  periods: 'impersonal',
  homeGroups: 'impersonal',
  homeGroupClasses: 'impersonal',
  timetableSlots: 'impersonal',
  freeDays: 'impersonal',
  statusPoints: 'impersonal',
  checkInPolicies: 'impersonal',
  codeSecrets: 'impersonal',
  treeNodes: 'impersonal',
  siteKeys: 'impersonal',
  checkpoints: 'impersonal',
  tokens: 'impersonal',
  kiosks: 'impersonal',
  beacons: 'impersonal',
  setUpLinks: 'impersonal',
  signInPolicies: 'impersonal',
  signUpPolicies: 'impersonal',
  identityProviders: 'impersonal',
  providerRoles: 'impersonal',
  pushKeys: 'impersonal',
  announcements: 'impersonal',
  ledgerCursors: 'impersonal',
  rollRules: 'impersonal',
  appliedChanges: 'impersonal',
  seenInconsistencies: 'impersonal',
  dayRules: 'impersonal',
  warningRules: 'impersonal',
  dueChecks: 'impersonal',
  accessCodes: 'impersonal',

  privacyNotices: 'impersonal',
  retentionPeriods: 'impersonal',
  jobs: 'impersonal',
  classRules: 'impersonal',
  gradeRules: 'impersonal',
  gradeSteps: 'impersonal',
  assessments: 'impersonal',
  courseTerms: 'impersonal',
  currencies: 'impersonal',
  selectionPeriods: 'impersonal',
  meetings: 'impersonal',
  prerequisites: 'impersonal',
  documentTypes: 'impersonal',

  documentSettings: 'impersonal',
  identityServices: 'impersonal',
  campaigns: 'impersonal',
  passBatches: 'impersonal',
  passes: 'impersonal',
  sittings: 'impersonal',
  signUps: 'impersonal',
  ratings: 'impersonal',
};
