import { describe, expect, it } from 'vitest';
import { addDays, addMinutes, daysAfter } from '#core/time';
import { decideRoll, statementText } from '#features/marks/domain';
import { setStatus, startRoll, writeNote } from '#features/roll/domain';
import { startDevice } from '#test/device';
import { newKey } from '#test/keys';
import { startKiosk } from '#test/kiosk';
import { EXIT_PIN, enrolKiosk, KIOSK_SETTINGS } from '#test/kiosk-client';
import { addHomeGroup, addSupervisor } from '#test/school';
import { NOW, PASSWORD, refusal, startSchool } from '#test/server';
import { terminalAt } from '#test/terminal';
import { countLeftBehind } from '../src/features/kiosk/browser/enrol';
import { isDataDue } from '../src/features/kiosk/browser/site-data';
import { signedIn, signIn, signInAsAdministrator } from '../src/features/kiosk/browser/staff';
import { currentState, kioskState, recallState } from '../src/features/kiosk/browser/state';
import { loadDevice } from '../src/features/sync/browser/current-device';

const password = PASSWORD;

async function lesson(options) {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  await bio.teacher.on('PUT /people/:id/kiosk-pin', bio.teacher, { pin: '1357', password });
  const kiosk = await startKiosk(school, options);

  return {
    ...{ ...school, ...bio, school, kiosk },
    wait(minutes) {
      school.clock.now = addMinutes(school.clock.now, minutes);
    },
    statuses: async (place = 0) => (await school.report('BIO')).people.map(({ statuses }) => statuses[place]),
    verify: async () => (await school.admin.call('POST /ledger/verify')).problems,
    keyEntries: async () => (await school.stored('entries')).filter(({ kind }) => kind === 'key'),
    refusals: async () =>
      (await kiosk.device.store.entries.where({ state: 'refused' }).toArray()).map((one) => one.refusal.code),
  };
}

describe("a kiosk's marks", () => {
  it('are recorded under the teacher, signed by the kiosk, and leave whoever did not tap absent', async () => {
    const { kiosk, teacher, session, students, statuses, stored, verify, wait } = await lesson();

    await kiosk.open(teacher, session, students);
    await kiosk.tap(teacher, session, students[0]);
    wait(11);
    await kiosk.tap(teacher, session, students[1]);
    await kiosk.sync();

    expect(await statuses()).toEqual(['present', 'late', 'absent']);
    const marks = (await stored('entries')).filter(({ kind }) => kind === 'mark');
    expect(new Set(marks.map(({ actorId, keyId }) => `${actorId} ${keyId}`))).toEqual(
      new Set([`${teacher.id} ${kiosk.id}`]),
    );
    expect(await verify()).toEqual([]);
  });

  it('count once when the answer is lost', async () => {
    const { kiosk, teacher, session, students, stored } = await lesson();
    await kiosk.open(teacher, session, students);

    kiosk.network.loses = /entries/;
    expect(await refusal(kiosk.sync())).toBe('server-unreachable');
    const { length } = await stored('entries');
    expect(await kiosk.count('queued')).toBe(5);

    kiosk.network.loses = undefined;
    await kiosk.sync();
    expect([await kiosk.count('queued'), (await stored('entries')).length]).toEqual([0, length]);
  });

  it('wait a month for a network, and are forgotten only a month after that', async () => {
    const { kiosk, teacher, id, students, clock, addSession, admin, report, verify } = await lesson();
    for (let day = 1; day <= 33; day++) await addSession(id, { day: addDays('2026-03-02', day) });
    await kiosk.fetchData();

    for (const session of await kiosk.device.store.sessions.orderBy('startsAt').toArray()) {
      clock.now = session.startsAt;
      await kiosk.open(teacher, session, students);
      await kiosk.tap(teacher, session, students[0]);
    }
    await kiosk.fetchData();
    expect(await kiosk.count('queued')).toBe(34 * 6);

    await kiosk.sync();
    await admin.call('POST /login', { body: { username: 'ada', password } });
    expect((await report('BIO')).people[0].statuses).toEqual(Array(34).fill('present'));
    expect(await verify()).toEqual([]);

    clock.now = daysAfter(clock.now, 29);
    await kiosk.fetchData();
    expect(await kiosk.count('confirmed')).toBe(34 * 6);
    clock.now = daysAfter(clock.now, 2);
    await kiosk.fetchData();
    expect(await kiosk.count('confirmed')).toBe(0);
  });

  it('go by the time of the server', async () => {
    const { kiosk, teacher, session, students, statuses, admin } = await lesson({ skewMs: 3 * 3_600_000 });

    await kiosk.open(teacher, session, students);
    await kiosk.tap(teacher, session, students[0]);
    await kiosk.sync();

    expect((await statuses())[0]).toBe('present');
    expect((await admin.call('GET /kiosks')).kiosks).toMatchObject([
      { version: '1.2.3', clockOffsetMs: -3 * 3_600_000, backlog: 0, lastSyncAt: NOW },
    ]);
  });

  it('are flagged, and still count, where the card had been blocked meanwhile', async () => {
    const { kiosk, teacher, session, students, statuses, stored, wait } = await lesson();
    await teacher.on('POST /people/:id/cards', students[0], { key: 'chip:0A0B0C0D', blocked: 'stolen' });
    wait(1);

    await kiosk.open(teacher, session, students);
    await kiosk.tap(teacher, session, students[0]);
    await kiosk.sync();

    expect((await statuses())[0]).toBe('present');
    expect((await stored('entries')).map(({ flags }) => flags)).toContain('blocked-card');
    expect((await kiosk.device.store.records.get('sync')).blockList.keys).toEqual(['chip:0A0B0C0D']);
  });

  it("may be another teacher's on the timetable's classes only, which a supervisor then sees", async () => {
    const { school, kiosk, id, session, students, addClass, statuses, refusals, verify } = await lesson();
    const che = await addClass('CHE', ['Otto Other']);
    const other = che.teacher;
    await addHomeGroup(school, 'A', [{ id, students }]);
    const art = await addClass('ART', ['Pia Pinto']);
    const unplanned = {
      ...session,
      id: crypto.randomUUID(),
      startsAt: addMinutes(NOW, 55),
      endsAt: addMinutes(NOW, 105),
    };

    await kiosk.open(other, session, students);
    await kiosk.tap(other, session, students[2]);
    await kiosk.open(other, unplanned, students);
    await kiosk.act(other, art.session, setStatus(art.students[0].id, 'late'));
    await kiosk.sync();

    expect(await statuses()).toEqual(['absent', 'absent', 'present']);
    expect(await refusals()).toEqual(['session-not-found']);
    const { inconsistencies } = await (await addSupervisor(school)).call('GET /inconsistencies');
    expect(inconsistencies.map(({ takenBy, wrongPeriod }) => [takenBy, wrongPeriod]).sort()).toEqual([
      [[other.name], false],
      [[other.name], true],
    ]);
    expect(await verify()).toEqual([]);
  });

  it("are refused for another day of a colleague's class, and for anyone who is not staff", async () => {
    const { school, kiosk, id, session, students, addClass, addSession, refusals, stored } = await lesson();
    const other = (await addClass('CHE', [])).teacher;
    await addHomeGroup(school, 'A', [{ id, students }]);

    await kiosk.act(other, await addSession(id, { day: '2026-02-23' }), setStatus(students[0].id, 'present'));
    await kiosk.act(students[0], session, setStatus(students[0].id, 'present'));
    await kiosk.sync();

    expect((await refusals()).sort()).toEqual(['kiosk-staff-unknown', 'session-not-found']);
    expect(await stored('covers')).toEqual([]);
  });

  it('make nobody a cover without a signature', async () => {
    const { school, id, session, students, addClass, stored } = await lesson();
    const { teacher } = await addClass('CHE', []);
    await addHomeGroup(school, 'A', [{ id, students }]);
    const entries = startRoll(
      [],
      null,
    )({ session, roll: decideRoll([]), at: NOW, newId: () => crypto.randomUUID(), staffId: teacher.id });

    await (await enrolKiosk(school)).call('POST /kiosk/entries', { body: { entries } });

    expect(await stored('covers')).toEqual([]);
  });

  it("dispute a colleague's roll that the kiosk did not know of", async () => {
    const { school, kiosk, teacher, session, students, wait } = await lesson();
    const phone = startDevice(school, teacher);
    await phone.act(
      session,
      startRoll(
        students.map(({ id }) => id),
        'present',
      ),
    );
    wait(1);
    await kiosk.open(teacher, session, students);
    await kiosk.tap(teacher, session, students[0]);
    await kiosk.sync();
    await phone.sync();

    const { standings } = await phone.roll(session);
    expect(students.map(({ id }) => standings.get(id).disputed)).toEqual([false, true, true]);
  });

  it("need the kiosk's signature, and nobody else may name a member of staff", async () => {
    const { school, teacher, session, students } = await lesson();
    const kiosk = await enrolKiosk(school);
    const mark = {
      id: crypto.randomUUID(),
      kind: 'mark',
      sessionId: session.id,
      personId: students[0].id,
      status: 'present',
      method: 'roll',
      basis: 'hand',
      at: NOW,
      supersedes: [],
      staffId: teacher.id,
    };
    const signedBy = async (key) => ({
      ...mark,
      signature: { keyId: kiosk.id, value: await key.signer('entry').sign(statementText(mark)) },
    });
    const send = async (client, route, entry) => (await client.call(route, { body: { entries: [entry] } })).results[0];

    expect(await send(kiosk, 'POST /kiosk/entries', mark)).toMatchObject({ code: 'signature-invalid' });
    expect(await send(kiosk, 'POST /kiosk/entries', await signedBy(await newKey()))).toMatchObject({
      code: 'signature-invalid',
    });
    expect(await send(teacher, 'POST /entries', await signedBy(kiosk.key))).toMatchObject({
      code: 'signature-invalid',
    });
    expect(await send(kiosk, 'POST /kiosk/entries', await signedBy(kiosk.key))).toMatchObject({ outcome: 'recorded' });
  });
});

describe("a kiosk's key", () => {
  it('is rotated once a day, with marks still queued, and when the answer is lost', async () => {
    const { kiosk, teacher, session, students, statuses, stored, keyEntries, verify, wait } = await lesson();
    await kiosk.open(teacher, session, students);
    await kiosk.tap(teacher, session, students[0]);

    wait(24 * 60);
    kiosk.network.loses = /keys/;
    await refusal(kiosk.sync());
    kiosk.network.loses = undefined;
    await kiosk.sync();
    wait(23 * 60);
    await kiosk.sync();

    const keys = await keyEntries();
    expect(keys).toHaveLength(2);
    expect((await stored('entries')).findLast(({ kind }) => kind === 'mark').keyId).toBe(keys[1].id);
    expect((await statuses())[0]).toBe('present');
    expect(await verify()).toEqual([]);
  });

  it('gives way only to one that it has endorsed', async () => {
    const kiosk = await enrolKiosk(await startSchool());
    const next = await newKey();
    const rotate = async (signer) =>
      refusal(
        kiosk.call('POST /kiosk/keys', {
          body: {
            rotations: [
              { ...next, previousKeyId: kiosk.id, endorsement: await signer.signer('key').sign(next.publicKey) },
            ],
          },
        }),
      );

    expect([await rotate(next), await rotate(kiosk.key), await rotate(kiosk.key)]).toEqual([
      'key-invalid',
      undefined,
      undefined,
    ]);
  });

  it('and its marks reach a server that was restored from before several rotations', async () => {
    const { school, kiosk, teacher, session, students, statuses, keyEntries, verify, wait } = await lesson();
    const { json } = await terminalAt(school);
    await json('backup', 'b');
    wait(1);

    await kiosk.open(teacher, session, students);
    await kiosk.tap(teacher, session, students[0]);
    for (let day = 0; day < 2; day++) {
      wait(24 * 60);
      await kiosk.sync();
    }
    await json('restore', 'b', '--force');
    wait(1);
    await kiosk.sync();

    await school.admin.call('POST /login', { body: { username: 'ada', password } });
    expect(await statuses()).toEqual(['present', 'absent', 'absent']);
    expect(await keyEntries()).toHaveLength(3);
    expect(isDataDue(currentState())).toBe(true);
    expect(await verify()).toEqual([]);
  });
});

it('a revoked kiosk sends nothing until it is enrolled again, and then everything', async () => {
  const { school, admin, kiosk, teacher, session, students, statuses, verify, wait } = await lesson();
  await kiosk.open(teacher, session, students);
  await kiosk.sync();
  await kiosk.tap(teacher, session, students[0]);
  wait(1);

  await admin.on('DELETE /kiosks/:id', kiosk);
  expect(await refusal(kiosk.sync())).toBe('not-signed-in');
  expect([...(await countLeftBehind()).values()]).toEqual([1]);
  expect(await statuses()).toEqual(['absent', 'absent', 'absent']);

  await startKiosk(school, { replacesId: kiosk.id });
  expect(await statuses()).toEqual(['present', 'absent', 'absent']);
  expect(await verify()).toEqual([]);
});

describe('signing in on a kiosk', () => {
  async function atKiosk() {
    const world = await lesson();
    Object.assign(await loadDevice(crypto.randomUUID()), { clock: () => Date.parse(world.clock.now) });
    const staff = () => currentState().status.staff.find(({ id }) => id === world.teacher.id);
    signedIn.set(null);

    return { ...world, staff, attempt: (digits) => refusal(signIn(staff(), digits)) };
  }

  it('allows five tries, then one after each wait, whether or not it restarts', async () => {
    const { attempt, wait, teacher } = await atKiosk();
    const answers = [];
    for (let count = 0; count < 5; count++) answers.push(await attempt('0000'));
    kioskState.set(await recallState());

    expect(answers).toEqual([...Array(4).fill('pin-wrong'), 'kiosk-pin-locked']);
    expect(await attempt('1357')).toBe('kiosk-pin-locked');
    wait(5);
    expect(await attempt('0000')).toBe('kiosk-pin-locked');
    wait(9);
    expect([await attempt('1357'), signedIn.get()]).toEqual(['kiosk-pin-locked', null]);
    wait(1);
    expect([await attempt('1357'), signedIn.get().id]).toEqual([undefined, teacher.id]);
  });

  it('reaches the audit log once, though the report is sent twice', async () => {
    const { attempt, kiosk, admin, teacher } = await atKiosk();
    await attempt('0000');
    await attempt('1357');

    kiosk.network.loses = /status/;
    await refusal(kiosk.sync());
    kiosk.network.loses = undefined;
    await kiosk.sync();

    const { lines } = await admin.call('GET /audit', { query: { search: 'Sign-in on a tablet' } });
    const line = { actorName: KIOSK_SETTINGS.name, subjectName: teacher.name };
    expect(lines).toMatchObject([
      { ...line, refusal: null },
      { ...line, refusal: 'pin-wrong' },
    ]);
  });

  it('follows a new exit PIN, and knows nobody who was suspended', async () => {
    const { admin, kiosk, teacher, staff } = await atKiosk();
    const change = (given) =>
      refusal(admin.on('PUT /kiosks/:id', kiosk, { ...KIOSK_SETTINGS, exitPin: '112233', password: given }));

    expect([await change('wrong'), await change(password)]).toEqual(['wrong-password', undefined]);
    await admin.on('PUT /people/:id/suspended', teacher, { suspended: true, password });
    await kiosk.sync();

    expect([await refusal(signInAsAdministrator(EXIT_PIN)), await refusal(signInAsAdministrator('112233'))]).toEqual([
      'pin-wrong',
      undefined,
    ]);
    expect(staff()).toBeUndefined();
  });
});

describe("a kiosk's copy of the site", () => {
  it('holds only the classes of its room, with no notes, addresses or people who have left', async () => {
    const { school, admin, teacher, id, students, addClass, addSession, stored } = await lesson();
    await addClass('CHE', ['Otto Other']);
    const session = await addSession(id, { day: '2026-03-03', room: 'Lab 3' });
    const gone = (await stored('enrolments')).find(({ personId }) => personId === students[2].id);
    await admin.on('PUT /enrolments/:id', gone, { firstDay: null, lastDay: '2026-02-01' });
    const phone = startDevice(school, teacher);
    await phone.act(session, writeNote(students[0].id, 'At the dentist', crypto.randomUUID()));
    await phone.send();

    const kiosk = await enrolKiosk(school, { room: 'lab 3' });
    const { classes } = await kiosk.call('GET /kiosk/data');

    expect(classes.map(({ code, members }) => [code, members.map(({ name }) => name)])).toEqual([
      ['BIO', ['Ana Alba', 'Bruno Bello']],
    ]);
    expect(JSON.stringify([classes, kiosk.status, await kiosk.on('GET /kiosk/sessions/:id', session)])).not.toMatch(
      /dentist|email|username|phone/,
    );
  });

  it('is due daily, or after an hour if the site has changed', async () => {
    const { kiosk, teacher, students, wait } = await lesson();
    const isDueAfter = async (minutes) => {
      wait(minutes);
      await kiosk.sync();
      return isDataDue(currentState());
    };

    expect([await isDueAfter(23 * 60), await isDueAfter(60)]).toEqual([false, true]);
    await kiosk.fetchData();
    await teacher.on('POST /people/:id/cards', students[0], { key: 'code:NEW' });
    expect([await isDueAfter(59), await isDueAfter(1)]).toEqual([false, true]);
  });
});
