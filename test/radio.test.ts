import { describe, expect, it } from 'vitest';
import { addMinutes } from '#core/time';
import { arrivalMark } from '#features/check-in/domain';
import { DEFAULT_POLICY, writeRadioProof } from '#features/methods/domain';
import { presenceOf } from '#features/presence/domain';
import { salt, sendEntry, startCheckIn } from '#test/check-in';
import { NOW, PASSWORD, refusal, startSchool } from '#test/server';
import { originIn } from '../src/features/phone-app/browser/address';

it("takes a teacher's mark by Bluetooth only with that student's proof for that session", async () => {
  const {
    teacher,
    session,
    students: [ana, bruno],
    checkInId,
    statuses,
  } = await startCheckIn({ methods: ['radio'] });

  async function send({ key }, sessionId, purpose = 'radio') {
    const pass = await writeRadioProof(
      { keyId: key.keyId, sessionId, nonce: 'n'.repeat(16), token: 't'.repeat(8), rssi: -60 },
      key.signer(purpose).sign,
    );
    const claim = { id: crypto.randomUUID(), sessionId: session.id, personId: ana.id, at: NOW, checkInId, round: null };

    return sendEntry(teacher, arrivalMark({ ...claim, method: 'radio', evidence: { salt: salt(), pass } }));
  }

  expect([
    await send(bruno, session.id),
    await send(ana, session.id, 'pass'),
    await send(ana, crypto.randomUUID()),
  ]).toEqual(['pass-forged', 'pass-forged', 'evidence-invalid']);
  expect([await send(ana, session.id), await statuses()]).toEqual(['recorded', ['present', 'absent', 'absent']]);

  const at = addMinutes(NOW, -1);
  await teacher.call('POST /marks', {
    body: { marks: [{ id: crypto.randomUUID(), sessionId: session.id, personId: ana.id, status: 'absent', at }] },
  });
  expect((await statuses())[0], 'it lifts no absence given by hand').toBe('absent');
});

describe("a phone's minutes", () => {
  async function lesson() {
    const world = await startCheckIn({ methods: ['beacon'] });
    const { id: sessionId, startsAt } = world.session;
    const minute = (count) => Date.parse(addMinutes(startsAt, count));

    return {
      ...world,
      said: (person, from, until, isIn = true) =>
        presenceOf(
          { from: minute(from), until: minute(until), isIn },
          { id: crypto.randomUUID(), sessionId, personId: person.id },
        ),
    };
  }

  it('count when they arrive days later, unless the site takes nothing late, and the ledger verifies', async () => {
    const {
      admin,
      students: [ana, bruno],
      said,
      wait,
      statuses,
    } = await lesson();
    await admin.call('PUT /roll-rules', { body: { editMinutes: 0, acceptsDelayed: false, offersLate: true } });
    wait(3 * 24 * 60);
    expect(await sendEntry(ana, said(ana, 0, 50), ana.key)).toBe('delivered-too-late');

    await admin.call('PUT /roll-rules', { body: { editMinutes: 0, acceptsDelayed: true, offersLate: true } });

    await sendEntry(ana, said(ana, 0, 50), ana.key);
    await sendEntry(bruno, said(bruno, 0, 30), bruno.key);
    await sendEntry(bruno, said(bruno, 30, 50, false), bruno.key);

    expect(await statuses()).toEqual(['present', 'late', 'absent']);
    expect((await admin.call('POST /ledger/verify')).problems).toEqual([]);
  });

  it("are its owner's own, signed, and never ahead of time", async () => {
    const {
      teacher,
      students: [ana, bruno],
      said,
      statuses,
    } = await lesson();
    const answers = [
      await sendEntry(ana, said(ana, 0, 5)),
      await sendEntry(bruno, said(ana, 0, 5), bruno.key),
      await sendEntry(teacher, said(ana, 0, 5)),
      await sendEntry(ana, said(ana, 5, 0), ana.key),
    ];

    expect(answers).toEqual(['device-required', 'session-not-found', 'session-not-found', 'evidence-invalid']);
    expect([await sendEntry(ana, said(ana, 0, 50), ana.key), (await statuses())[0]]).toEqual(['recorded', null]);
  });
});

it("a room's beacon reaches the students of each class that meets there and checks in by beacon", async () => {
  const { addClass, addSession, signIn } = await startSchool();
  const [bio, che] = [await addClass('BIO'), await addClass('CHE', ['Otto Other'])];
  const pairing = { name: 'Desk', identity: `${'a'.repeat(20)}:${'b'.repeat(12)}`, ephemeral: null, minimumRssi: -80 };
  const otto = await signIn(che.students[0]);
  const carried = async () =>
    (await otto.call('POST /sync', { body: { cursors: {} } })).classes[0].snapshot.class.beacons.map(
      ({ room }) => room,
    );

  expect(await refusal(bio.teacher.on('POST /classes/:id/beacons', bio, { ...pairing, room: 'Lab' }))).toBe(
    'invalid-input',
  );
  await addSession(bio.id, { day: '2026-03-03', room: 'Lab' });
  await addSession(che.id, { day: '2026-03-04', room: 'LAB' });
  const beacon = await bio.teacher.on('POST /classes/:id/beacons', bio, { ...pairing, room: 'Lab' });
  await bio.teacher.on('POST /classes/:id/beacons', bio, { ...pairing, room: null });

  expect(await carried()).toEqual([]);
  await che.teacher.on('PUT /classes/:id/check-in', che, { ...DEFAULT_POLICY, methods: ['beacon'] });
  expect(await carried()).toEqual(['Lab']);
  expect(await refusal(che.teacher.on('DELETE /beacons/:id', beacon))).toBe('beacon-not-found');
});

describe('a phone app', () => {
  const SHELL = {
    origin: 'capacitor://localhost',
    'sec-fetch-site': 'cross-site',
    'adsum-shell': 'any',
    'content-type': 'application/json',
  };

  it('signs in for a token and no cookie, which ends with its login', async () => {
    const { origin } = await startSchool();
    const call = (method, path, headers, body) =>
      fetch(`${origin}/api/v1${path}`, { method, headers: { ...SHELL, ...headers }, body: JSON.stringify(body) });

    const { headers } = await call('POST', '/login', {}, { username: 'ada', password: PASSWORD });
    const authorization = `Bearer ${headers.get('adsum-login')}`;

    expect([headers.get('set-cookie'), headers.get('access-control-allow-origin')]).toEqual([null, SHELL.origin]);
    expect(await (await call('GET', '/me', { authorization })).json()).toMatchObject({ username: 'ada' });
    expect((await call('DELETE', '/login', { authorization }, {})).headers.get('adsum-login')).toBe('none');
    expect((await call('GET', '/me', { authorization })).status).toBe(401);
  });

  it("can't be played by a page to get at a browser's login", async () => {
    const { admin, origin } = await startSchool();
    const preflight = async (from) =>
      (await fetch(`${origin}/api/v1/me`, { method: 'OPTIONS', headers: { origin: from } })).headers;

    expect((await admin.fetch('/api/v1/me', { headers: SHELL })).status).toBe(401);
    expect((await preflight('https://localhost.example')).get('access-control-allow-origin')).toBeNull();
    expect((await preflight('https://localhost')).get('access-control-allow-headers')).toContain('adsum-shell');
    expect((await preflight('https://localhost')).get('access-control-allow-credentials')).toBeNull();
  });

  it('takes its server from an address or any link, with HTTPS', () => {
    expect(
      [' Adsum.School.example ', 'https://adsum.school.example/join#abc', 'adsum.school.example:443/'].map(originIn),
    ).toEqual(Array(3).fill('https://adsum.school.example'));
    expect(() => originIn('http://192.168.1.4')).toThrow('HTTPS');
    expect(() => originIn('my school')).toThrow('not a web address');
  });
});
