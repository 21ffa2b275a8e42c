import { describe, expect, it } from 'vitest';
import { commandLineActor, createSite } from '#features/sites/server';
import { allowed } from '#test/allowed';
import { startLoopback } from '#test/loopback';
import { bundle, bundleFiles, HILL, largeSchool, zipOf } from '#test/oneroster';
import { inboxOf } from '#test/school';
import { everything, PASSWORD, records, refusal, startSchool } from '#test/server';
import { importBundle, unpackBundle } from './import-bundle';
import { importNightly } from './source';

async function start() {
  const school = await startSchool();
  const send = (zip, query) => school.admin.call('POST /oneroster/imports', { body: new Blob([zip]), query });
  const classOf = async (code) => (await school.stored('classes')).findLast((one) => one.code === code);

  /** Each member's name, with the days of their stays. */
  async function stays(code) {
    const { members } = await school.admin.on('GET /classes/:id/members', await classOf(code));

    return Object.fromEntries(
      members.map(({ givenName, enrolments }) => [
        givenName,
        enrolments.map(({ firstDay, lastDay }) => `${firstDay ?? ''}/${lastDay ?? ''}`).join(' '),
      ]),
    );
  }

  return {
    ...school,
    send,
    classOf,
    stays,
    person: async (name) => (await school.stored('people')).find(({ givenName }) => givenName === name),
  };
}

describe('a bulk bundle', () => {
  it('brings a school in as its preview said, and a second time changes nothing', async () => {
    const { send, context, stored, stays, person } = await start();
    const before = await records(context);
    const preview = await send(bundle(HILL), { dryRun: true });
    expect(await records(context)).toEqual(before);

    expect(await send(bundle(HILL))).toEqual(preview);
    expect(preview).toMatchObject({
      people: 4,
      classes: 1,
      enrolments: 3,
      skipped: [{ file: 'academicSessions.csv', row: 2, reason: { code: 'bundle-term-overlaps' } }],
    });
    expect(await stored('terms')).toMatchObject([{ name: 'Spring', lastDay: '2026-06-30' }]);
    expect(await stays('GEO-1')).toEqual({ Iris: '/', Jon: '/' });
    expect(await stored('classTeachers')).toMatchObject([{ personId: (await person('Tomás')).id }]);
    expect(await stored('guardianships')).toEqual([
      { personId: (await person('Iris')).id, guardianId: (await person('Gala')).id },
    ]);
    expect((await person('Iris')).externalId).toBe('0071');
    expect(JSON.stringify(await everything(context))).not.toContain('hunter2');

    expect((await send(bundle(HILL))).counts).toEqual({ skipped: 1 });
  });

  it('ends a leaver’s enrolments, keeps their marks, and takes them back as the same person', async () => {
    const { send, stays, person, classOf, addSession, mark, report, clock } = await start();
    await send(bundle(HILL));
    const jon = await person('Jon');
    await mark(await addSession((await classOf('GEO-1')).id), jon, 'late');

    await send(
      bundle({
        ...HILL,
        users: HILL.users.filter((row) => !row.startsWith('s2')),
        enrollments: HILL.enrollments.slice(0, 2),
      }),
    );
    expect([(await person('Jon')).archivedOn, await stays('GEO-1')]).toEqual([
      '2026-03-02',
      { Iris: '/', Jon: '/2026-03-02' },
    ]);
    expect((await report('GEO-1')).people.find(({ id }) => id === jon.id).statuses).toEqual(['late']);

    clock.now = '2026-03-05T08:00:00.000Z';
    await send(bundle(HILL));
    expect([await person('Jon'), (await stays('GEO-1')).Jon]).toMatchObject([
      { id: jon.id, archivedOn: null },
      '/2026-03-02 2026-03-05/',
    ]);
  });

  it('follows new ids of enrolments, and rows for each term, without a break', async () => {
    const { send, stays } = await start();
    await send(bundle(HILL));
    const enrollments = [
      'x0,,c1,t1,teacher',
      'x1,,c1,s1,student',
      'x2,,c1,s2,student,2026-01-12,2026-04-01',
      'x3,,c1,s2,student,2026-03-20,2026-07-01',
    ];

    expect((await send(bundle({ ...HILL, enrollments }))).removals).toBe(0);
    expect(await stays('GEO-1')).toEqual({ Iris: '/', Jon: '2026-01-12/2026-06-30' });
  });

  it('archives last year’s class with its teacher, and gives the code to the new one', async () => {
    const { send, stored } = await start();
    await send(bundle(HILL));
    await send(
      bundle({ ...HILL, classes: ['c2,,Geology 1,GEO-1,geo,hill', 'c3,,Geology 1,GEO-1,geo,hill'], enrollments: [] }),
    );

    expect((await stored('classes')).map(({ code, archivedAt }) => [code, archivedAt !== null]).sort()).toEqual([
      ['GEO-1 c3', false],
      ['GEO-1', false],
      ['GEO-1', true],
    ]);
    expect(await stored('classTeachers')).toHaveLength(1);
  });

  it('stops when it would remove many, until that many are confirmed', async () => {
    const { send, admin, stored } = await start();
    await send(bundle(largeSchool(50)));
    const short = bundle(largeSchool(30));

    expect(await send(short, { dryRun: true })).toMatchObject({ removals: 20, needsConfirming: true });
    expect([await refusal(send(short)), await refusal(send(short, { allowRemovals: 19 }))]).toEqual([
      'too-many-removals',
      'too-many-removals',
    ]);
    expect((await stored('people')).filter(({ archivedOn }) => archivedOn)).toEqual([]);

    await send(short, { allowRemovals: 20 });
    expect((await admin.call('GET /runs', { query: { kind: 'oneroster' } })).runs).toMatchObject([
      { state: 'done', counts: { archived: 20, ended: 20 } },
      { state: 'failed', failure: { code: 'too-many-removals' } },
      {},
      {},
    ]);
  });

  it('adopts who and what is here already, and a student’s password does not become a teacher’s', async () => {
    const { send, addPerson, signIn, addClass, stored, person } = await start();
    const [iris, planted] = [
      await addPerson('Iris N', ['student'], { externalId: '0071' }),
      await signIn(await addPerson('Not Tomás', ['student'], { externalId: 'T9' })),
    ];
    const { id } = await addClass('geo-1', []);
    await send(bundle(HILL));

    expect([await person('Iris'), await stored('classes')]).toMatchObject([
      { id: iris.id, familyName: 'Núñez' },
      [{ id, name: 'Geology 1' }],
    ]);
    expect(await refusal(planted.call('GET /me'))).toBe('not-signed-in');
  });

  it('never takes a child for their parent, or a source id for someone’s identifier', async () => {
    const { send, addPerson, stored } = await start();
    const son = await addPerson('Juan García López', ['student'], { externalId: '0071', email: 'garcia@home.example' });
    const other = await addPerson('Else Where', ['teacher'], { externalId: '12' });
    await send(
      bundle({
        users: ['12,,Juan,García,parent,hill,,garcia@home.example', 's1,,Juan,García López,student,hill,0071'],
      }),
    );
    await send(bundle({ users: ['s1,active,Juan,García López'] }, 'delta'));

    expect(
      (await stored('people'))
        .filter(({ externalId }) => externalId)
        .map(({ id, name }) => [id, name])
        .sort(),
    ).toEqual([
      [son.id, son.name],
      [other.id, other.name],
    ]);
    expect(await stored('people')).toHaveLength(4);
  });

  it('takes a class from a stand-in whose time is over, and stays in its site when the school’s id changes', async () => {
    const { send, stored } = await start();
    await send(bundle(HILL));
    await send(
      bundle({
        ...HILL,
        orgs: ['new,,Hill School,school'],
        enrollments: HILL.enrollments.with(0, 'e0,,c1,t1,teacher,2026-01-12,2026-02-01'),
      }),
    );

    expect([await stored('classTeachers'), (await stored('sites')).length]).toEqual([[], 1]);
  });

  it('reads ragged rows and odd dates, names the rows that it cannot, and takes none of those for gone', async () => {
    const { send, stays, person } = await start();
    await send(bundle(HILL));
    const files = bundleFiles({
      users: [...HILL.users.slice(0, 2), 's2,,,', HILL.users[3], 's1,,Twice,Over,student'],
      enrollments: [
        'e0,,c1,t1,teacher,,,,,',
        'e1,,c1,s1,student,15/01/2026,9999-12-31',
        'e2,,c1,s2,student,soon',
        'e3,,c9,s1,student',
      ],
    });
    const { skipped } = await send(
      zipOf({
        'export/Users.CSV': files['users.csv'].replaceAll(',', ';'),
        'export/enrollments.csv': files['enrollments.csv'],
      }),
    );

    expect(skipped.map(({ row, reason }) => `${row} ${reason.code}`)).toEqual([
      '4 bundle-row-lacks',
      '6 bundle-row-repeated',
      '4 bundle-row-date',
      '5 bundle-row-unknown',
    ]);
    expect([await stays('GEO-1'), (await person('Jon')).archivedOn]).toEqual([{ Iris: '2026-01-15/', Jon: '/' }, null]);
  });

  it.each([
    ['bundle-not-zip', Buffer.from('sourcedId')],
    ['bundle-empty', zipOf({ 'notes.txt': 'x' })],
    ['bundle-lacks-column', zipOf({ 'users.csv': 'sourcedId,name\n1,Ana' })],
    ['bundle-version', zipOf({ 'manifest.csv': 'propertyName,value\noneroster.version,1.0' })],
    ['dates-ambiguous', bundle({ ...HILL, enrollments: ['e1,,c1,s1,student,3/4/2026'] })],
  ])('is refused as %s', async (code, zip) => {
    const { send, stored } = await start();

    expect([await refusal(send(zip)), await stored('sourcedPeople')]).toEqual([code, []]);
  });

  it('lets marks through while it runs, shows how far it is, and runs once at a time', async () => {
    const { send, admin, addClass, mark } = await start();
    const bio = await addClass('BIO');
    const importing = send(bundle(largeSchool(3000)));
    const latest = async () => (await admin.call('GET /runs')).runs[0];

    await expect.poll(async () => (await latest())?.percent, { interval: 1, timeout: 20_000 }).toBeGreaterThan(0);
    expect((await mark(bio.session, bio.students[0], 'present')).outcome).toBe('recorded');
    expect([await refusal(send(bundle(HILL))), (await latest()).state]).toEqual(['run-under-way', 'running']);
    expect((await importing).counts).toEqual({ classes: 120, people: 3000, enrolled: 3000 });
    expect((await send(bundle(largeSchool(3000)))).counts).toEqual({});
  });
});

it('changes by a delta only what that names', async () => {
  const { send, stays, stored, person } = await start();
  await send(bundle(HILL));
  await send(
    bundle(
      {
        users: ['s1,active,Iris,Vega,,hill,0071', 's3,active,Kai,Lund'],
        roles: ['r3,active,s3,student,hill'],
        enrollments: ['e2,tobedeleted', 'e4,active,c1,s3,student', 'e0,tobedeleted'],
      },
      'delta',
    ),
  );

  expect(await stays('GEO-1')).toEqual({ Iris: '/', Jon: '/2026-03-02', Kai: '2026-03-02/' });
  expect([
    (await person('Iris')).name,
    (await person('Jon')).archivedOn,
    await stored('guardianships'),
    await stored('classTeachers'),
  ]).toEqual(['Iris Vega', null, [], []]);
});

it('gives each of several schools its site, or takes the one that is named', async () => {
  const district = bundle({
    ...HILL,
    orgs: ['d,,District,district', 'hill,,Test School,school', 'vale,,Vale School,school'],
    classes: [...HILL.classes, 'c2,,Art,ART,,vale'],
    users: [...HILL.users, 'v1,,Val,Dale,student,vale'],
    enrollments: [...HILL.enrollments, 'e5,,c2,t1,teacher', 'e6,,c2,v1,student'],
  });
  const [all, one] = [await start(), await start()];
  const namesAt = async ({ stored }, name) => {
    const { id } = (await stored('sites')).find((site) => site.name === name);

    return (await stored('people'))
      .filter(({ siteId }) => siteId === id)
      .map(({ givenName }) => givenName)
      .sort();
  };

  expect((await all.send(district)).counts).toMatchObject({ sites: 1, skipped: 1 });
  expect([await namesAt(all, 'Test School'), await namesAt(all, 'Vale School')]).toEqual([
    ['Ada', 'Gala', 'Iris', 'Jon', 'Tomás'],
    ['Ada', 'Tomás', 'Val'],
  ]);

  await one.send(district, { school: 'vale school' });
  expect([await namesAt(one, 'Test School'), (await one.stored('sites')).length]).toEqual([['Ada', 'Tomás', 'Val'], 1]);
});

it('lets no other site than the first reach into the rest, by night either', async () => {
  const { context } = await start();
  const { id } = await createSite(context, { name: 'Vale School', zone: 'UTC' }, 'en');
  const district = bundle({ ...HILL, orgs: ['hill,,Test School,school', 'vale,,Vale School,school'] });

  expect(
    await refusal(
      importBundle(context, await commandLineActor(context, id), () => unpackBundle(district), { isNightly: true }),
    ),
  ).toBe('bundle-school-needed');
});

it('fetches a bundle once a night with its token, and tells administrators when that stops', async () => {
  const { admin, context, clock, stored } = await start();
  let zip = bundle(largeSchool(20));
  const { origin } = allowed(
    await startLoopback(({ headers }) => (headers.authorization === 'Bearer s3cr3t-token' ? [200, zip] : [401])),
  );
  const save = (url, token) =>
    admin.call('PUT /oneroster/source', { body: { url, token, school: '', dateOrder: null, password: PASSWORD } });

  async function at(...instants) {
    for (clock.now of instants) await importNightly(context, await commandLineActor(context));
  }

  await save(`${origin}/old.zip`, 'wrong');
  await expect(admin.call('POST /oneroster/fetch', { query: { dryRun: true } })).rejects.toThrow('HTTP 401');
  await save(`${origin}/old.zip`, 's3cr3t-token');
  await save(`${origin}/roster.zip`, '');
  expect(JSON.stringify(await stored('rosterSources'))).not.toMatch(/s3cr3t|roster\.zip/);

  await at('2026-03-02T22:00:00.000Z', '2026-03-03T01:10:00.000Z', '2026-03-03T01:40:00.000Z');
  zip = bundle(largeSchool(2));
  await at('2026-03-04T01:10:00.000Z');

  expect((await admin.call('GET /runs')).runs.map(({ state }) => state)).toEqual(['failed', 'done']);
  expect(await inboxOf(admin, /needs attention/)).toHaveLength(1);

  // With the key lost, the settings still open and take the address again.
  await context.files.remove('vault-key');
  expect((await admin.call('GET /oneroster/source')).source).toMatchObject({ url: '' });
  expect(await refusal(admin.call('POST /oneroster/fetch', { query: { dryRun: true } }))).toBe('secret-unreadable');
  await save(`${origin}/roster.zip`, '');
  await expect(admin.call('POST /oneroster/fetch', { query: { dryRun: true } })).rejects.toThrow('HTTP 401');
});
