import { Parser } from 'n3';
import { expect, it } from 'vitest';
import { showCode } from '#core/typed-code';
import { addEvent, addPasses, dni, sittingOn, startEvents } from '#test/events';
import { everything, refusal, startSchool } from '#test/server';
import { readPdf } from '../../../platform/server/documents/pdf-text.fixture';

const SPRING = { name: 'Spring', firstDay: '2026-03-01', lastDay: '2026-03-31', visitsNeeded: 2, pointsNeeded: 100 };

const textOf = async (file) => JSON.stringify(readPdf(Buffer.from(await file.arrayBuffer())));

async function startProgramme() {
  const world = await startEvents(await startSchool());
  const { organiser, visitor } = world;
  const programme = await organiser.call('POST /programmes', { body: { name: 'Explorers' } });
  const outing = (details) => addEvent(organiser, { programmeId: programme.id, ...details });

  return {
    ...{ ...world, programme, outing },
    campaign: await organiser.on('POST /programmes/:id/campaigns', programme, SPRING),
    hill: await addPasses(world, programme, 'Hill', 12),
    museum: await outing({ name: 'Museum', kind: 'Art', points: 10 }),
    pupil: (name, { code }, body) => visitor().call(name, { body: { code, ...body } }),
  };
}

it('prints passes whose ids the database does not show, numbered on within a school', async () => {
  const world = await startProgramme();
  const { organiser, programme, hill, context } = world;
  const more = await addPasses(world, programme, 'HILL', 2);
  const print = async (query) => textOf(await organiser.on('GET /batches/:id/print', hill.batch, undefined, query));

  expect(more.map(({ serial }) => serial)).toEqual([13, 14]);
  expect(new Set([...hill, ...more].flatMap(({ code, alias }) => [code, alias])).size).toBe(28);
  expect(await print()).toContain(showCode(hill[11].code));
  expect(await print({ serial: 2 })).not.toContain(showCode(hill[0].code));
  expect(await print({ form: 'list' })).toMatch(new RegExp(`^(?!.*${showCode(hill[0].code)}).*${hill[0].alias}`));
  expect(JSON.stringify(await everything(context))).not.toContain(hill[0].code);
});

it('takes a pass only at the events of its programme, and not once it is blocked', async () => {
  const world = await startProgramme();
  const { scan, ask, deliver, hill, museum, organiser, pupil, attendees } = world;
  const [foreign] = await addPasses(
    world,
    await organiser.call('POST /programmes', { body: { name: 'Other' } }),
    'Dale',
    1,
  );
  await organiser.on('PUT /batches/:id/blocked', hill.batch, { serials: [2] });

  expect((await ask(hill[0].code, museum)).name).toBe(hill[0].alias);
  expect([await scan(hill[0].code), await scan(foreign.code, museum), await scan(hill[1].code, museum)]).toEqual([
    'door-audience',
    'door-audience',
    'programme-pass-blocked',
  ]);
  expect(await deliver(hill[1].code, museum)).toBe('recorded');
  expect(await attendees({ flagged: true }, museum.sitting)).toMatchObject([
    { remarks: ['blocked'], school: 'Hill', participant: { number: null } },
  ]);
  expect([await refusal(pupil('POST /pass', hill[1])), await refusal(pupil('POST /pass', { code: 'AAAA' }))]).toEqual([
    'programme-pass-blocked',
    'programme-pass-unknown',
  ]);
});

it('lets a pupil sign up, and rate only where they were, and ranks the events', async () => {
  const { scan, hill, museum, outing, pupil, organiser, event } = await startProgramme();
  const zoo = await outing({ name: 'Zoo', isPublic: false });
  const rate = (pass, { id }, stars) => refusal(pupil('PUT /pass/rating', pass, { eventId: id, stars }));
  const ranking = async (show) =>
    (await organiser.call('GET /events', { query: { show } })).items.map(({ name, attendance, rating, signUps }) => [
      name,
      attendance,
      rating,
      signUps,
    ]);

  for (const isSignedUp of [true, false, true, true])
    await pupil('PUT /pass/sign-up', hill[0], { eventId: zoo.id, isSignedUp });
  expect(await refusal(pupil('PUT /pass/sign-up', hill[0], { eventId: event.id, isSignedUp: true }))).toBe(
    'public-event-not-found',
  );

  for (const [pass, where] of [
    [hill[0], museum],
    [hill[1], museum],
    [hill[2], zoo],
  ])
    await scan(pass.code, where);
  expect([
    await rate(hill[0], zoo, 1),
    await rate(hill[0], museum, 1),
    await rate(hill[0], museum, 3),
    await rate(hill[1], museum, 4),
    await rate(hill[2], zoo, 5),
  ]).toEqual(['rating-unattended', ...Array(4).fill(undefined)]);

  expect(await ranking('rating')).toEqual([
    ['Zoo', 1, 5, 1],
    ['Museum', 2, 3.5, 0],
  ]);
  expect((await ranking('attendance')).map(([name]) => name)).toEqual(['Museum', 'Zoo', 'Open workshop']);
  expect(await pupil('POST /pass', hill[0])).toMatchObject({
    history: [{ name: 'Museum', stars: 3 }],
    coming: expect.arrayContaining([expect.objectContaining({ name: 'Zoo', isSignedUp: true })]),
  });
});

it("shows the top ten and the pupil's own place by alias, with ties sharing one", async () => {
  const world = await startProgramme();
  const { scan, hill, museum, outing, pupil, programme } = world;
  const [dale] = await addPasses(world, programme, 'Dale', 1);
  const lab = await outing({ kind: 'Science', points: 3 });
  for (const { code } of hill) await scan(code, museum);
  for (const { code } of [hill[5], dale]) await scan(code, lab);
  const board = (filter) => pupil('POST /pass/leaderboard', dale, filter);

  const { top, own } = await board();
  expect(top.map(({ rank }) => rank)).toEqual([1, ...Array(9).fill(2)]);
  expect([top[0], own]).toEqual([
    { rank: 1, alias: hill[5].alias, school: 'Hill', visits: 2, points: 13 },
    { rank: 13, alias: dale.alias, school: 'Dale', visits: 1, points: 3 },
  ]);
  expect([
    (await board({ by: 'visits' })).own.rank,
    (await board({ kind: 'Science' })).top.length,
    (await board({ school: 'Hill' })).own,
  ]).toEqual([2, 2, null]);
});

it('gives a certificate for enough events, which anyone verifies, and starts again with the next campaign', async () => {
  const { scan, hill, museum, outing, pupil, campaign, programme, organiser, visitor, clock, stored } =
    await startProgramme();
  const course = await outing({
    points: 5,
    sittings: [sittingOn('2026-03-02'), sittingOn('2026-03-02', '10:00', '12:00')],
  });
  const download = () => pupil('POST /pass/certificate', hill[0], { subjectId: campaign.id });

  for (const sitting of course.sittings) await scan(hill[0].code, { sitting });
  expect(await refusal(download())).toBe('certificate-unearned');

  await scan(hill[0].code, museum);
  const [printed] = [await textOf(await download()), await download()];
  const [{ code }, another] = await stored('certificates');

  expect([printed.includes(showCode(code)), printed.includes(hill[0].code), another]).toEqual([true, false, undefined]);
  expect(await visitor().call('GET /certificate', { query: { code: showCode(code).toLowerCase() } })).toMatchObject({
    holder: hill[0].alias,
    subject: 'Explorers: Spring',
    visits: 2,
    points: 15,
  });
  expect(await refusal(visitor().call('GET /certificate', { query: { code: hill[0].code } }))).toBe(
    'certificate-unknown',
  );
  expect(await refusal(organiser.on('DELETE /campaigns/:id', campaign))).toBe('campaign-has-certificates');

  const addCampaign = (firstDay) =>
    organiser.on('POST /programmes/:id/campaigns', programme, {
      ...SPRING,
      name: 'Summer',
      firstDay,
      lastDay: '2026-06-30',
    });
  expect(await refusal(addCampaign('2026-03-31'))).toBe('campaigns-overlap');
  await addCampaign('2026-04-01');
  clock.now = '2026-04-01T08:00:00.000Z';

  expect(await pupil('POST /pass', hill[0])).toMatchObject({
    campaign: { name: 'Summer' },
    score: { visits: 0, points: 0 },
    earned: [{ name: 'Spring' }],
    history: { length: 2 },
  });
});

it('certifies those at an event who have a name, until their admission is withdrawn', async () => {
  const { scan, organiser, event, attendees, stored } = await startEvents(await startSchool());
  const print = () => organiser.on('POST /events/:id/certificates', event, { language: 'es' });

  await scan(dni(1));
  expect(await refusal(print())).toBe('certificates-nameless');

  await scan(dni(2), { visitor: { details: { name: 'Iñaki Øst', sex: null, birthDate: null, category: null } } });
  expect(await textOf(await print())).toMatch(/Certificado.*Iñaki Øst.*Open workshop.*2 de marzo de 2026/);

  await organiser.on('DELETE /admissions/:id', (await attendees({ search: 'inaki' }))[0]);
  expect(await stored('certificates')).toEqual([]);
});

it('exports Turtle that counts everyone and names nobody', async () => {
  const { scan, hill, outing, organiser } = await startProgramme();
  const name = 'A "quoted" <night> \\ .';
  const night = await outing({ name, description: 'One\nTwo', minAge: 7, capacity: 40 });
  await addEvent(organiser, { name: 'Private', isPublic: false });
  for (const text of [hill[0].code, dni(1)]) await scan(text, night);

  const turtle = await (await organiser.call('GET /linked-data')).text();
  const quads = new Parser().parse(turtle);
  const values = (term) =>
    quads.filter(({ predicate }) => predicate.value === `https://schema.org/${term}`).map(({ object }) => object.value);

  expect([
    values('name').includes(name),
    values('description'),
    values('typicalAgeRange'),
    values('maximumAttendeeCapacity'),
  ]).toEqual([true, ['One\nTwo'], ['7-'], ['40']]);
  expect([values('userInteractionCount').filter((count) => count !== '0'), values('agent').length]).toEqual([
    ['2', '2'],
    1,
  ]);
  for (const secret of [hill[0].code, hill[0].alias, 'Hill', dni(1), 'Private']) expect(turtle).not.toContain(secret);
});
