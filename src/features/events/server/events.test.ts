import { once } from 'node:events';
import http from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { commandLineActor } from '#features/sites/server';
import { addEvent, dni, EVENT, sittingOn, startEvents } from '#test/events';
import { records, refusal, startSchool } from '#test/server';
import { isPublicAddress } from '../../../platform/server/outside/addresses';
import { refreshFeeds } from '.';

const start = async () => startEvents(await startSchool());
const namesIn = async (client, query) => (await client.call('GET /events', { query })).items.map(({ name }) => name);

const calendar = (...events) =>
  ['BEGIN:VCALENDAR', ...events.flatMap((lines) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT']), 'END:VCALENDAR'].join(
    '\r\n',
  );
const CHESS = [
  'UID:chess',
  'SUMMARY:Chess club',
  'DESCRIPTION:Bring a board\\nor share one',
  'LOCATION:Library',
  'DTSTART;TZID=Europe/Madrid:20260302T090000',
  'DURATION:PT2H',
  'RRULE:FREQ=WEEKLY;COUNT=3',
];
const FAIR = ['UID:fair', 'SUMMARY:Book fair', 'DTSTART;VALUE=DATE:20260410', 'DTEND;VALUE=DATE:20260413'];

it('shows organisers their own events, reviewers all, and the public those that are public and to come', async () => {
  const { organiser, staff, visitor, admin, event } = await start();
  const other = await staff('Otto Other', 'organiser');
  await addEvent(other, { name: 'Private', isPublic: false });
  await addEvent(other, { name: 'Over', sittings: [sittingOn('2026-02-01')] });

  expect(await namesIn(organiser)).toEqual(['Open workshop']);
  expect(await namesIn(await staff('Rita Reviewer', 'reviewer'), { search: 'HALL priv' })).toEqual(['Private']);
  expect(await namesIn(other, { show: 'past' })).toEqual(['Over']);
  expect((await visitor().call('GET /whats-on')).events).toEqual([
    expect.not.objectContaining({ ownerId: expect.anything() }),
  ]);

  expect(await refusal(organiser.on('PUT /events/:id', event, { ...EVENT, ownerId: other.id }))).toBe('forbidden');
  await admin.on('PUT /events/:id', event, { ...EVENT, ownerId: other.id });
  expect(await namesIn(organiser)).toEqual([]);

  await admin.call('PUT /site/settings', { body: { language: 'en', areasOff: ['events'] } });
  expect(await refusal(visitor().call('GET /whats-on'))).toBe('area-off');
});

it('refuses what makes no sense, and keeps a date that people came to', async () => {
  const { organiser, event, scan, context } = await start();
  await scan(dni(1));
  const before = await records(context);
  const edit = (changes) => refusal(organiser.on('PUT /events/:id', event, { ...EVENT, ...changes }));

  expect([
    await edit({ sittings: [sittingOn('2026-03-02', '11:00', '09:00')] }),
    await edit({ minAge: 9, maxAge: 8 }),
    await edit({ name: 'Moved' }),
  ]).toEqual(['sitting-backwards', 'ages-backwards', 'sitting-attended']);
  expect(await records(context)).toEqual(before);
});

it("keeps teachers from the accounts of events' staff", async () => {
  const { addClass, addPerson } = await start();
  const bio = await addClass('BIO', []);
  const person = await addPerson('Sam Both', ['student', 'operator']);
  await bio.teacher.on('POST /classes/:id/enrolments', bio, { personIds: [person.id] });

  expect((await bio.teacher.call('POST /invitations', { body: { personIds: [person.id] } })).invitations).toEqual([]);
});

describe('a calendar', () => {
  async function importing() {
    const world = await start();
    const { organiser } = world;

    return {
      ...world,
      send: (text, query) => organiser.call('POST /event-imports', { body: new Blob([text]), query }),
      read: async (search) =>
        organiser.on('GET /events/:id', (await organiser.call('GET /events', { query: { search } })).items[0]),
    };
  }

  it('cuts a long title between letters, not through one', async () => {
    const { send, read } = await importing();
    await send(calendar(['UID:long', `SUMMARY:${'a'.repeat(199)}🎉`, 'DTSTART:20260305T100000Z']));

    expect((await read('aaa')).name).toBe('a'.repeat(199));
  });

  it('becomes an event for each series, after a preview that changes nothing', async () => {
    const { send, read, context } = await importing();
    const file = calendar(CHESS, FAIR, ['UID:x', 'DTSTART:20260305T100000Z']);
    const before = await records(context);

    expect(await send(file, { dryRun: true })).toMatchObject({
      events: [{ sittings: 3, outcome: 'added' }, { name: 'Book fair' }],
      skipped: [{ reason: { code: 'event-untitled' } }],
    });
    expect(await records(context)).toEqual(before);

    await send(file, { kind: 'Club', points: 5 });
    expect(await read('chess')).toMatchObject({
      description: 'Bring a board\nor share one',
      place: 'Library',
      kind: 'Club',
      points: 5,
    });
    expect((await read('fair')).sittings).toMatchObject([
      { startsAt: '2026-04-09T22:00:00.000Z', endsAt: '2026-04-12T22:00:00.000Z' },
    ]);
    expect((await send(file)).events.map(({ outcome }) => outcome)).toEqual(['unchanged', 'unchanged']);
  });

  it('that only grows older undoes no edit, and no handing over', async () => {
    const { send, read, admin, staff, stored } = await importing();
    await send(calendar(CHESS));
    const chess = await read('chess');
    const sittings = chess.sittings
      .slice(0, 2)
      .map(({ id, startsAt }) => ({ id, ...sittingOn(startsAt.slice(0, 10), '15:00', '16:00') }));
    await admin.on('PUT /events/:id', chess, {
      ...chess,
      name: 'Renamed',
      sittings,
      ownerId: (await staff('New Owner', 'organiser')).id,
    });
    const before = [await stored('events'), await stored('sessions')];

    expect((await send(calendar(CHESS), { from: '2026-03-05' })).events).toMatchObject([{ outcome: 'unchanged' }]);
    expect([await stored('events'), await stored('sessions')]).toEqual(before);
  });

  it('that changes moves and cancels events, but not what was attended or set here', async () => {
    const { send, read, scan, organiser } = await importing();
    await send(calendar(CHESS, FAIR));
    const chess = await read('chess');
    const sittings = chess.sittings.map(({ id, startsAt }) => ({ id, ...sittingOn(startsAt.slice(0, 10)) }));
    await organiser.on('PUT /events/:id', chess, { ...chess, capacity: 8, sittings });
    await scan(dni(1), { sitting: chess.sittings[0] });

    await send(calendar([...CHESS, 'EXDATE:20260302T080000Z,20260309T080000Z'], [...FAIR, 'STATUS:CANCELLED']));

    expect(await read('chess')).toMatchObject({
      capacity: 8,
      sittings: [{ id: sittings[0].id }, { id: sittings[2].id }],
    });
    expect((await read('fair')).cancelled).toBe(true);
  });
});

describe('a feed', () => {
  async function startFeed() {
    const feed = { status: 200, text: calendar(FAIR), requests: 0 };
    const server = http.createServer((request, response) => {
      feed.requests++;
      if (request.url === '/moved') response.writeHead(302, { location: '/events.ics' }).end();
      else response.writeHead(feed.status).end(feed.text);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    onTestFinished(() => void vi.unstubAllEnvs());

    return Object.assign(feed, { origin: `http://127.0.0.1:${server.address().port}` });
  }

  it('is followed, and keeps its events when it fails', async () => {
    const [{ organiser, context }, feed] = [await start(), await startFeed()];
    const refresh = async (changes) =>
      refreshFeeds(context, await commandLineActor(context), void Object.assign(feed, changes));
    const failure = async () => (await organiser.call('GET /event-feeds')).feeds[0].failure?.code;
    vi.stubEnv('ADSUM_PRIVATE_ORIGINS', feed.origin);

    await organiser.call('POST /event-feeds', { body: { url: `${feed.origin}/moved` } });
    await refresh({ status: 500 });
    expect([await failure(), await namesIn(organiser)]).toEqual(['address-failed', ['Open workshop', 'Book fair']]);

    await refresh({ status: 200, text: 'x'.repeat(6 * 2 ** 20) });
    expect(await failure()).toBe('address-too-large');

    await refresh({ text: calendar(FAIR, CHESS) });
    expect([await failure(), (await namesIn(organiser)).length]).toEqual([undefined, 3]);
  });

  it("is not read from the server's own network", async () => {
    const [{ organiser }, feed] = [await start(), await startFeed()];

    expect([await refusal(organiser.call('POST /event-feeds', { body: { url: feed.origin } })), feed.requests]).toEqual(
      ['address-private', 0],
    );
    expect(
      [
        '10.1.2.3',
        '172.31.0.1',
        '::1',
        '::ffff:10.0.0.1',
        'fd00::1',
        '2002:a00:1::',
        '203.0.113.7',
        '2001:db8::1',
      ].filter(isPublicAddress),
    ).toEqual(['203.0.113.7', '2001:db8::1']);
  });
});
