import { describe, expect, it } from 'vitest';
import { addDays, addMinutes, daysAfter } from '#core/time';
import { decideRoll, statementText } from '#features/marks/domain';
import { setStatus, startRoll } from '#features/roll/domain';
import { startDevice } from '#test/device';
import { newKey } from '#test/keys';
import { enrolKiosk } from '#test/kiosk-client';
import { lesson, password } from '#test/kiosk-lesson';
import { addHomeGroup, addSupervisor } from '#test/school';
import { NOW, refusal } from '#test/server';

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
