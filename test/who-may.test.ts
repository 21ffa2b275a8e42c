import { expect, it } from 'vitest';
import { saveAccount, startLogin } from '#features/accounts/server';
import { DEFAULT_SCALE } from '#features/grades/domain';
import { DEFAULT_POLICY } from '#features/methods/domain';
import { createPerson } from '#features/people/server';
import { DEFAULT_RETENTION } from '#features/privacy/domain';
import { DEFAULT_POINTS } from '#features/reports/domain';
import { commandLineActor } from '#features/sites/server';
import { newId } from '#platform/server/context';
import { addCampusTargets } from '#test/campus';
import { addCommunityTargets } from '#test/community-targets';
import { addPasses, dni, EVENT, startEvents } from '#test/events';
import { addIntegrationTargets } from '#test/integration-targets';
import { enrolKiosk, KIOSK_SETTINGS } from '#test/kiosk-client';
import { fillLife } from '#test/life';
import { addHomeGroup } from '#test/school';
import { NOW, PASSWORD, records, startSchool } from '#test/server';
import { DOCUMENT, EXAM, OFFERING, PERIOD } from '#test/studies';
import { ANYONE, WHO_MAY } from '#test/who-may';
import { ROUTES } from '../src/main/server/server';

const PICTURE = new Blob([Buffer.from([0xff, 0xd8, 0xff])]);
const BEACON = {
  name: 'Desk',
  room: null,
  identity: `${'a'.repeat(20)}:${'b'.repeat(12)}`,
  ephemeral: null,
  minimumRssi: -80,
};
const DAYS = { firstDay: '2026-05-01', lastDay: '2026-05-02', name: 'May' };

const GOALS = { visitsNeeded: 1, pointsNeeded: null };

/** They take away what other calls need. */
const LAST = [
  'POST /quizzes/:id/close',
  'POST /openings',
  'PUT /assessments/:id/removed',
  'DELETE /timetable-slots/:id',
  'PUT /excuses/:id/decision',
  'DELETE /follow-ups/:id',
  'PUT /site/logo',
  'DELETE',
  'DELETE /conversations/:id/membership',
  'DELETE /calendars/:id',
  'DELETE /news-channels/:id',
  'DELETE /lti-platforms/:id',
  'DELETE /webhooks/:id',
  'DELETE /classes/:id/membership',
  'POST /school-years/:id/rollover',
  'POST /identity-providers/:id/remove',
  'POST /participants/:id/forget',
  'POST /people/:id/erase',
  'POST /me/deactivate',
  'DELETE /login',
  'DELETE /kiosk',
];
const turnOf = ({ name }) => (LAST.includes(name) ? LAST.indexOf(name) : LAST.indexOf(name.split(' ')[0]));

async function loginFor({ context, visitor }, accountId) {
  const cookie = `adsum=${await startLogin(context, accountId)}`;

  return { fetch: (url, request) => visitor({ cookie }).fetch(url, request) };
}

async function foundOtherSite(school) {
  const { context, stored } = school;
  const [[site], [{ passwordHash }]] = [await stored('sites'), await stored('accounts')];
  const id = newId();
  await context.db
    .insertInto('sites')
    .values({ ...site, id, name: 'Elsewhere', logoId: null })
    .execute();

  const details = { givenName: 'Eve', familyName: '', externalId: null, email: null, username: null };
  const eve = await createPerson(context, await commandLineActor(context, id), details, ['administrator']);

  return loginFor(school, await saveAccount(context, eve.id, { username: 'eve', passwordHash }));
}

async function addEventTargets(school, targets) {
  const world = await startEvents(school);
  const { organiser, event, context } = world;
  const programme = await organiser.call('POST /programmes', { body: { name: 'Explorers' } });
  await world.scan(dni(1));

  const [attendee] = await world.attendees();
  await context.db.updateTable('eventFeeds').set({ ownerId: organiser.id }).execute();
  Object.assign(targets, {
    ...{
      events: event,
      sittings: event.sitting,
      admissions: attendee,
      participants: attendee.participant,
      programmes: programme,
    },
    campaigns: await organiser.on('POST /programmes/:id/campaigns', programme, { ...DAYS, ...GOALS }),
    batches: (await addPasses(world, programme, 'Hill', 1)).batch,
    'event-feeds': (await school.stored('eventFeeds'))[0],
  });

  return world;
}

async function addOfficeTargets({ admin, stored }, targets) {
  const first = async (table) => (await stored(table))[0];
  const offering = await first('offerings');
  const termId = offering.termId;
  const result = { termId, code: '', name: 'Music', credits: 3, grade: 'B' };

  Object.assign(targets, {
    'DELETE /terms/:id': targets.terms,
    'DELETE /results/:id': await first('results'),
    terms: { id: termId },
    offerings: offering,
    assessments: await first('assessments'),
    'fee-lines': await first('feeLines'),
    'document-types': await first('documentTypes'),
    'document-requests': await first('documentRequests'),
  });
  await admin.on('POST /people/:id/results', targets.people, result);
  targets.results = (await stored('results')).find(({ name }) => name === 'Music');

  // Their fields mean something else on other routes.
  return [
    [/results/, result],
    [/assessments/, { ...EXAM, version: 0, removed: true }],
    [/offerings/, OFFERING],
    [/selection-period/, PERIOD],
    [/document-types/, DOCUMENT],
    [/grade-scale/, DEFAULT_SCALE],
    [/steps/, { state: 'collected' }],
    [/selection$/, { termId, state: 'approved', comment: '' }],
    [/choices|clearances/, { offeringId: offering.id, isChosen: true, isCleared: true }],
    [/scores|final-grades/, { ...result, isPassFail: false, changes: [], grades: [] }],
    [/eligibility/, { isEligible: true }],
  ];
}

/** A school with one of everything, what each route is aimed at, and everyone who might try. */
async function startWorld() {
  const school = await startSchool();
  const { admin, stored, visitor } = school;
  const [bio, che] = [await school.addClass('BIO', ['Otto Other']), await school.addClass('CHE', ['Cleo Cruz'])];
  const zelda = await fillLife(school, bio);
  const first = async (table) => (await stored(table))[0];

  const course = await admin.call('POST /courses', { body: { code: 'B', name: 'Biology' } });
  await admin.on('PATCH /classes/:id', bio, { courseId: course.id });
  await admin.call('POST /tokens', { body: { name: 'Script', scopes: ['read'], days: 1, password: PASSWORD } });
  await admin.call('PUT /site/logo', { body: PICTURE });
  await visitor().call('POST /sign-up', {
    body: { givenName: 'Noor', familyName: '', email: 'noor@home.example', language: 'en' },
  });

  const { accountId } = await first('passkeys');
  await loginFor(school, accountId);

  const targets = {
    people: zelda,
    classes: bio,
    courses: course,
    sessions: bio.session,
    groups: await admin.on('POST /classes/:id/groups', bio, { name: 'A' }),
    enrolments: (await stored('enrolments')).find(({ personId }) => personId === zelda.id),
    entries: { id: (await first('evidence')).entryId },
    logos: { id: (await first('sites')).logoId },
    logins: (await zelda.on('GET /people/:id/logins', zelda)).logins[0],
    terms: await admin.call('POST /terms', { body: DAYS }),
    announcements: await admin.call('POST /announcements', {
      body: { title: 'Zelda won', body: '', roles: ['teacher'], maintenance: null },
    }),
    'free-days': await admin.call('POST /free-days', { body: { ...DAYS, classId: bio.id } }),
    'identity-providers': await first('identityProviders'),
    'POST /applicants/:id/approve': (await stored('applicants')).find(({ givenName }) => givenName === 'Noor'),
    applicants: (await stored('applicants')).find(({ givenName }) => givenName === 'Zelda'),
  };
  for (const table of ['tokens', 'devices', 'passkeys', 'enquiries']) targets[table] = await first(table);

  const { year, plan, shift, group } = await addHomeGroup(school, 'A');
  await admin.on('PUT /timetable/classes/:id', bio, { homeGroupId: group.id });
  await admin.on('PUT /classes/:id/access-codes', bio, { groupId: null, open: true });
  Object.assign(targets, {
    ...{ 'school-years': year, 'study-plans': plan, shifts: shift, 'home-groups': group, timetable: bio },
    'DELETE /school-years/:id': await admin.call('POST /school-years', {
      body: { name: 'Spare', firstDay: '2020-01-01', lastDay: '2020-06-01' },
    }),
    'timetable-slots': await admin.call('POST /timetable-slots', {
      body: { classId: bio.id, weekday: 2, period: 1, room: '', type: null },
    }),
    'follow-ups': await bio.teacher.on('POST /people/:id/follow-ups', zelda, { text: 'Zelda again' }),
    excuses: await first('excuses'),
  });
  targets.beacons = await admin.on('POST /classes/:id/beacons', bio, BEACON);
  const kiosk = await enrolKiosk(school);
  Object.assign(targets, {
    kiosks: kiosk,
    cards: await first('cards'),
    'GET /kiosk/sessions/:id': bio.session,
    'GET /kiosk/people/:id/photo': zelda,
  });
  for (const method of ['GET', 'PUT', 'DELETE']) targets[`${method} /people/:id/kiosk-pin`] = bio.teacher;

  const guardianOf = async (child) =>
    school.signIn(await admin.on('POST /people/:id/guardians', child, { givenName: 'Gus', familyName: '' }));

  const { organiser, operator, staff } = await addEventTargets(school, targets);
  targets.bodies = [
    [/push\/reminders/, { reminders: [] }],
    ...(await addIntegrationTargets(school, targets)),
    ...(await addCampusTargets(school, targets)),
    ...(await addCommunityTargets(school, targets)),
    ...(await addOfficeTargets(school, targets)),
  ];

  async function advisor() {
    const person = await staff('Agnes Advisor', 'advisor');
    await admin.call('PUT /advisees', { body: { personIds: [zelda.id], advisorId: person.id } });

    return person;
  }

  const callers = {
    advisor,
    finance: () => staff('Fay Finance', 'finance'),
    registrar: () => staff('Reg Istrar', 'registrar'),
    organiser: () => organiser,
    'organiser of other events': () => staff('Otis Other', 'organiser'),
    operator: () => operator,
    reviewer: () => staff('Rita Reviewer', 'reviewer'),
    supervisor: async () => school.signIn(await school.addPerson('Sue Pervisor', ['supervisor'])),
    guardian: () => guardianOf(zelda),
    "another child's guardian": () => guardianOf(bio.students[0]),
    administrator: () => admin,
    teacher: () => bio.teacher,
    student: () => loginFor(school, accountId),
    classmate: () => school.signIn(bio.students[0]),
    'teacher of another class': () => che.teacher,
    'student of another class': () => school.signIn(che.students[0]),
    'administrator of another site': () => foundOtherSite(school),
    kiosk: () => kiosk,
    stranger: () => visitor(),
  };

  return { ...school, targets, callers };
}

function requestOf({ name, contract }, targets) {
  const [method, path] = name.split(' ');
  const { id } = targets[name] ?? targets[path.split('/')[1]] ?? {};
  const by = { 'site-report': 'class', programmes: 'points' }[path.split('/')[1]] ?? 'day';
  const url = `/api/v1${path.replace(/:\w+/, id)}?format=csv&by=${by}&code=BIO&firstDay=2026-03-02&lastDay=2026-03-02&key=none&studentId=${targets.people.id}`;

  const files = {
    roster: 'Name\nDora Diaz',
    timetable: 'BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20260303T090000Z\nEND:VEVENT\nEND:VCALENDAR',
  };
  if (contract.uploadLimit) return [url, { method, body: files[path.split('/')[3]] ?? PICTURE }];
  if (!contract.body) return [url, { method }];

  // A route reads the fields that it knows, so one body serves nearly all.
  const body = {
    ...{
      ...DAYS,
      ...DEFAULT_RETENTION,
      points: DEFAULT_POINTS,
      password: PASSWORD,
      zone: 'UTC',
      language: 'es',
      areasOff: [],
      isShown: true,
    },
    ...{
      givenName: 'New',
      familyName: 'Name',
      email: targets.people.email,
      roles: ['student'],
      archived: false,
      suspended: false,
    },
    ...{
      personIds: [targets.people.id],
      groupId: targets.groups.id,
      classId: targets.classes.id,
      sessionId: targets.sessions.id,
    },
    ...{
      day: '2026-03-05',
      time: '10:00',
      minutes: 30,
      at: NOW,
      code: 'some-code',
      text: 'Text',
      reason: 'Text',
      closed: true,
    },
    ...{
      title: 'Title',
      body: '',
      maintenance: null,
      texts: { en: 'Text', es: '' },
      mode: 'closed',
      domains: ['school.example'],
    },
    // Without a secret it is refused before any call to the issuer.
    ...{
      issuer: 'https://id.invalid',
      clientId: 'another',
      clientSecret: '',
      trustsAddresses: false,
      addsPeople: false,
      rolesClaim: '',
      roleValues: [],
    },
    ...{
      planId: targets['study-plans'].id,
      shiftId: targets.shifts.id,
      homeGroupId: targets['home-groups'].id,
      level: '',
      periods: [],
    },
    ...{ weekday: 3, period: 1, room: '', type: null, subject: 'Art', from: '2026-06-01', moves: [] },
    ...{ guardianIds: [], seen: true, open: true, decision: 'declined', answer: '', sessionIds: [targets.sessions.id] },
    ...(name === 'POST /home-groups/:id/classes' && { teacherIds: [] }),
    ...(name === 'POST /people/:id/excuses' && { firstDay: '2026-03-02' }),
    ...{ ...KIOSK_SETTINGS, key: 'chip:0A0B0C0D', blocked: 'lost', pin: '1234' },
    ...{ ...GOALS, school: 'Hill', size: 1, serials: [], sex: null, birthDate: null, how: 'erase' },
    ...{ category: 'Adult' },
    ...(name === 'PUT /events/:id' && { ...EVENT, sittings: [{ ...EVENT.sittings[0], id: targets.sittings.id }] }),
    ...(name.includes('beacons') && BEACON),
    ...(name === 'PUT /classes/:id/check-in' && DEFAULT_POLICY),
    ...targets.bodies.find(([pattern]) => pattern.test(name))?.[1],
  };

  return [url, { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }];
}

it('lists every route', () => {
  expect(Object.keys(WHO_MAY).sort()).toEqual(ROUTES.map(({ name }) => name).sort());
});

it.each(ANYONE)('lets the %s do what the table says, and nothing else', { timeout: 120_000 }, async (caller) => {
  const { targets, callers, context } = await startWorld();
  const school = await records(context);
  const client = await callers[caller]();
  const routes = ROUTES.toSorted((a, b) => turnOf(a) - turnOf(b));
  const isAllowed = ({ name }) => WHO_MAY[name].includes(caller);

  async function send(route) {
    const response = await client.fetch(...requestOf(route, targets));
    const text = route.name.endsWith('/live') && response.ok ? await response.body.cancel() : await response.text();

    return { text: text ?? '', code: response.ok ? '' : JSON.parse(text).code };
  }

  const before = await records(context);
  for (const route of routes.filter((one) => !isAllowed(one)))
    expect
      .soft((await send(route)).code, route.name)
      .toMatch(caller === 'stranger' ? /^not-signed-in$/ : /^forbidden$|.-not-found$/);
  expect(await records(context)).toEqual(before);

  // The same calls go through for those who may, so it was not their ids or bodies that were wrong.
  for (const route of routes.filter(isAllowed)) {
    const { code, text } = await send(route);
    const isAimed = route.name.includes(':');

    expect
      .soft(code, route.name)
      .not.toMatch(isAimed ? /forbidden|signed-in|not-found|invalid|server-/ : /forbidden|signed-in|server-/);

    // Staff may look up anyone at their own site by name, to enrol them.
    const knowsHer =
      ['administrator', 'supervisor', 'teacher', 'student', 'guardian', 'kiosk'].includes(caller) ||
      ['advisor', 'finance', 'registrar'].includes(caller) ||
      (caller === 'classmate' && /posts|contacts/.test(route.name)) ||
      (caller === 'teacher of another class' && /directory|notifications/.test(route.name));
    if (!knowsHer) expect.soft(text, route.name).not.toMatch(/Zelda|Quixano/);
  }

  if (caller === 'administrator of another site') {
    const after = await records(context);
    for (const [table, rows] of Object.entries(school))
      expect(after[table], table).toEqual(expect.arrayContaining(rows));
  }
});
