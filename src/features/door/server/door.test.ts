import { describe, expect, it } from 'vitest';
import { addMinutes } from '#core/time';
import { statementText } from '#features/marks/domain';
import { readTable } from '#platform/server/tables';
import { addEvent, dni, EVENT, sittingOn, startEvents } from '#test/events';
import { enrolKey } from '#test/keys';
import { NOW, refusal, startSchool } from '#test/server';

const start = async (details) => startEvents(await startSchool(), details);
const withDetails = (details) => ({
  visitor: { details: { name: null, sex: null, birthDate: null, category: null, ...details } },
});

describe('with a network', () => {
  it('admits once, and says since when', async () => {
    const { ask, scan, clock, stored } = await start();

    expect(await scan('12345678-z', withDetails({ name: 'Ana' }))).toBe('recorded');
    clock.now = addMinutes(NOW, 5);

    expect(await ask('12345678Z')).toMatchObject({ name: 'Ana', verdict: { code: 'already-in', values: { at: NOW } } });
    expect(await stored('admissions')).toHaveLength(1);
  });

  it('warns of a cédula that fails its check, and refuses any other document that does', async () => {
    const { ask, scan, admin } = await start();

    expect(await ask('00113918204')).toMatchObject({ verdict: { outcome: 'recorded' }, remarks: ['check-digit'] });
    expect(await scan('12345678A')).toBe('door-invalid');

    await admin.call('PUT /document-settings', { body: { types: ['cedula'], pattern: '', consentText: '' } });
    expect(await scan('12345678Z')).toBe('door-invalid');
    expect(
      await refusal(admin.call('PUT /document-settings', { body: { types: [], pattern: '(', consentText: '' } })),
    ).toBe('pattern-invalid');
  });

  it('keeps to the audience, and stores nothing of whom it refuses', async () => {
    const { scan, stored } = await start({ minAge: 16, maxAge: 30, categories: ['Técnico'] });
    const people = [
      { birthDate: '2010-03-03' },
      { birthDate: '1995-03-02' },
      { category: 'Teacher' },
      { birthDate: '2010-03-02', category: 'tecnico' },
      {},
    ];
    const outcomes = [];

    for (const [index, details] of people.entries()) outcomes.push(await scan(dni(index), withDetails(details)));

    expect(outcomes).toEqual(['door-audience', 'door-audience', 'door-audience', 'recorded', 'recorded']);
    expect(await stored('participants')).toHaveLength(2);
  });

  it('lets staff override one objection at a time, on record', async () => {
    const { scan, attendees, stored } = await start({ capacity: 1 });
    await scan(dni(1));

    expect([
      await scan('AB1234', { overrides: ['invalid'] }),
      await scan('AB1234', { overrides: ['invalid', 'full'] }),
    ]).toEqual(['door-full', 'recorded']);
    expect(await attendees({ flagged: true })).toMatchObject([
      { scannedBy: 'Oscar Operator', remarks: ['invalid', 'full'], overrides: ['invalid', 'full'] },
    ]);
    expect((await stored('entries')).find(({ flags }) => flags).statement).toContain('"overrides":["invalid","full"]');
  });

  it("goes by the server's clock, and admits to no event that is cancelled or another day's", async () => {
    const { scan, organiser } = await start();
    const tomorrow = await addEvent(organiser, { sittings: [sittingOn('2026-03-03')] });
    const cancelled = await addEvent(organiser, { cancelled: true });

    expect([
      await scan(dni(1), { sitting: tomorrow.sitting, at: tomorrow.sitting.startsAt }),
      await scan(dni(1), cancelled),
    ]).toEqual(['door-closed', 'door-closed']);
  });
});

it('ten operators at once count a person once, and never pass the capacity', async () => {
  const { scan, staff, attendees, faults } = await start({ capacity: 12 });
  const operators = [];
  for (let index = 0; index < 10; index++) operators.push(await staff(`Operator ${index}`, 'operator'));

  const same = await Promise.all(operators.map((by) => scan(dni(0), { by })));
  const crowd = await Promise.all(
    operators.flatMap((by, index) => [1, 2, 3].map((turn) => scan(dni(10 * turn + index), { by }))),
  );

  expect(same.sort()).toEqual([...Array(9).fill('already-in'), 'recorded']);
  expect(crowd.sort()).toEqual([...Array(19).fill('door-full'), ...Array(11).fill('recorded')]);
  expect([(await attendees()).length, await faults()]).toEqual([12, []]);
});

describe('what was decided offline', () => {
  it('is kept beyond the capacity and flagged, and the earliest scan of a person counts', async () => {
    const { scan, deliver, attendees, organiser, event, faults } = await start({ capacity: 1 });
    const earlier = addMinutes(NOW, -4);
    await scan(dni(1));

    expect([await deliver(dni(1), { at: earlier }), await deliver(dni(1)), await deliver(dni(2))]).toEqual(
      Array(3).fill('recorded'),
    );
    expect(await attendees()).toMatchObject([
      { at: NOW, remarks: ['full'], overrides: [] },
      { at: earlier, remarks: [] },
    ]);
    expect(await organiser.on('GET /sittings/:id/arrivals', event.sitting)).toMatchObject({
      excess: 1,
      minutesEach: 1,
      counts: [1, 0, 0, 0, 1].map((people) => ({ people })),
    });
    expect(await faults()).toEqual([]);
  });

  it('counts although its date was taken off the event meanwhile', async () => {
    const { deliver, organiser, event } = await start();
    await organiser.on('PUT /events/:id', event, { ...EVENT, sittings: [sittingOn('2026-04-01')] });

    expect(await deliver(dni(1))).toBe('recorded');
    expect((await organiser.on('GET /events/:id', event)).sittings.map(({ admitted }) => admitted)).toEqual([1, 0]);
  });

  it('is signed by the device, changes nothing when sent again, and must match its hash', async () => {
    const { operator, admission, stored, faults } = await start();
    const { keyId, signer } = await enrolKey(operator);
    const entry = admission(dni(1), { isOffline: true });
    const signed = { ...entry, signature: { keyId, value: await signer('entry').sign(statementText(entry)) } };
    const swapped = { ...admission(dni(2)), visitor: admission(dni(3)).visitor };

    const { results } = await operator.call('POST /entries', {
      body: { entries: [signed, signed, swapped, { ...signed, id: crypto.randomUUID() }] },
    });

    expect(results.map(({ code, outcome }) => code ?? outcome)).toEqual([
      'recorded',
      'duplicate',
      'evidence-invalid',
      'signature-invalid',
    ]);
    expect([(await stored('entries')).find(({ kind }) => kind === 'admission').keyId, await faults()]).toEqual([
      keyId,
      [],
    ]);
  });

  it('comes only from those who may scan there, and no roll is taken at an event', async () => {
    const { deliver, staff, admin, event, addClass, mark, operator } = await start();
    const { teacher, students, session } = await addClass('BIO');

    for (const by of [teacher, await staff('Other Organiser', 'organiser'), await staff('Rita Reviewer', 'reviewer')])
      expect(await deliver(dni(1), { by })).toBe('public-event-not-found');

    expect(await deliver(dni(1), { by: admin, sitting: session })).toBe('public-event-not-found');
    expect((await mark(event.sitting, students[0], 'present')).code).toBe('session-not-found');
    expect(await refusal(operator.on('POST /sittings/:id/attendees', event.sitting, {}))).toBe('forbidden');
  });
});

it('makes no more queries for 60 scans than for 2', async () => {
  const { operator, admission, queries, scan } = await start();
  await scan(dni(99));

  async function queriesFor(from, length) {
    const before = queries.count;
    await operator.call('POST /entries', {
      body: { entries: Array.from({ length }, (_, index) => admission(dni(from + index))) },
    });

    return queries.count - before;
  }

  expect(await queriesFor(2, 60)).toBe(await queriesFor(0, 2));
});

it('withdraws an admission by a new entry, which frees the place', async () => {
  const { scan, deliver, attendees, organiser, faults, stored } = await start({ capacity: 1 });
  await scan(dni(1));
  await deliver(dni(1));

  await organiser.on('DELETE /admissions/:id', (await attendees())[0]);

  expect([await attendees(), await scan(dni(1)), await faults()]).toEqual([[], 'recorded', []]);
  expect((await stored('entries')).filter(({ sessionId }) => sessionId)).toHaveLength(4);
});

it.each([
  ['no longer counts', () => ({ counts: 0 })],
  ['was moved in time', () => ({ at: addMinutes(NOW, -30) })],
  ["became someone else's", (other) => ({ participantId: other.participantId })],
])('verification finds an admission that %s', async (_how, change) => {
  const { scan, context, stored, faults } = await start();
  await scan(dni(1));
  await scan(dni(2));
  const [one, other] = await stored('admissions');

  await context.db.updateTable('admissions').set(change(other)).where('id', '=', one.id).execute();

  expect(await faults()).toContain('admission-differs');
});

it.each(['csv', 'xlsx'])('reports as %s, by event or by days', async (format) => {
  const { scan, deliver, organiser, event } = await start();
  const other = await addEvent(organiser, { name: 'Yesterday', sittings: [sittingOn('2026-03-01')] });
  await scan('00113918205', withDetails({ name: '=Rosa', sex: 'female', birthDate: '1990-03-09' }));
  await deliver(dni(7), { sitting: other.sitting, at: other.sitting.startsAt });

  async function rows(query) {
    const file = await organiser.call('GET /event-report', { query: { format, language: 'en', ...query } });

    return (await readTable(new Uint8Array(await file.arrayBuffer()))).rows
      .map(({ cells }) => cells.slice(0, 7))
      .filter((cells) => cells.length > 2);
  }

  expect(await rows({ eventId: event.id })).toEqual([
    ['Name', 'Document', 'Type of document', 'Sex', 'Age', 'Time of scan', 'Activity'],
    [
      expect.stringMatching(/^'?=Rosa$/),
      '001-1391820-5',
      'Dominican cédula',
      'Female',
      '35',
      '2026-03-02 09:05:00',
      'Open workshop',
    ],
  ]);
  expect((await rows({ lastDay: '2026-03-01' })).slice(1)).toEqual([
    ['', '00000007F', 'Spanish DNI', '', '', '2026-03-01 09:00:00', 'Yesterday'],
  ]);
});
