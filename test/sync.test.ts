import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { daysAfter } from '#core/time';
import {
  cycleStatus,
  reopenRoll,
  setStatus,
  startRoll,
  undoMarks,
  unplannedSession,
  writeNote,
} from '#features/roll/domain';
import { startDevice } from '#test/device';
import { NOW, startSchool, unguardEntries } from '#test/server';
import { requeueRefused } from '../src/features/sync/browser/outbox';
import { prune, receiveSession } from '../src/features/sync/browser/receive';

async function lesson(options) {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  const phone = startDevice(school, bio.teacher, options);
  await phone.receive();

  return { ...school, ...bio, school, phone, ana: bio.students[0], ben: bio.students[1] };
}

describe('what a device receives', () => {
  it('is a snapshot, and then only what changed', async () => {
    const { phone, mark, addClass, addSession, id, session, ana } = await lesson();
    const next = async () =>
      (await phone.receive()).classes.map(({ snapshot, entries }) => [Boolean(snapshot), entries.length]);

    await addClass('CHE');
    expect(await next()).toEqual([[false, 0]]);
    await mark(session, ana, 'late');
    expect(await next()).toEqual([[false, 1]]);
    await addSession(id, { day: '2026-03-03' });
    expect(await next()).toEqual([[true, 0]]);
  });

  it("is, for a student, their own marks without staff's notes or anyone else", async () => {
    const { school, phone, signIn, session, ana, ben } = await lesson();
    for (const action of [
      setStatus(ana.id, 'late'),
      setStatus(ben.id, 'absent'),
      writeNote(ana.id, 'Rude', 'a salt of some length'),
    ]) {
      await phone.act(session, action);
    }
    await phone.send();

    const update = await startDevice(school, await signIn(ana)).receive();

    expect(update.classes[0].entries).toMatchObject([{ personId: ana.id, status: 'late' }]);
    expect(JSON.stringify(update)).not.toMatch(new RegExp(`Rude|Bruno|${ben.id}`));
  });

  it('stays as it was when a refresh fails', async () => {
    const { phone } = await lesson();
    phone.network.fault = 'answer lost';

    await expect(phone.receive()).rejects.toMatchObject({ code: 'server-unreachable' });
    expect(await phone.store.classes.toArray()).toMatchObject([{ code: 'BIO', members: { length: 3 } }]);
  });

  it('includes an old session once it is opened', async () => {
    const { school, teacher, addSession, mark, id, ana } = await lesson();
    const old = await addSession(id, { day: '2026-01-12' });
    await mark(old, ana, 'absent');
    const laptop = startDevice(school, teacher);

    await laptop.receive();
    expect((await laptop.roll(old)).held).toBe(false);
    await receiveSession(laptop, old.id);
    expect((await laptop.roll(old)).standings.get(ana.id).status).toBe('absent');
  });
});

describe('what a device records', () => {
  it("is dated by the server's clock", async () => {
    const { phone, session, ana } = await lesson({ skewMs: -5 * 3_600_000 });

    expect(await phone.act(session, cycleStatus(ana.id))).toMatchObject([{ at: NOW }]);
  });

  it('stays in the outbox until its verdict arrives', async () => {
    const { phone, session, ana } = await lesson();
    const { length } = await phone.act(session, setStatus(ana.id, 'late'));

    for (const fault of ['request lost', 'answer lost']) {
      phone.network.fault = fault;
      await expect(phone.send()).rejects.toThrow();
      expect([await phone.count('queued'), await phone.count('confirmed')]).toEqual([length, 0]);
    }

    phone.network.fault = 'none';
    await phone.send();
    expect([await phone.count('queued'), await phone.count('confirmed')]).toEqual([0, length]);
  });

  it('is kept with its reason when refused, and counts once the cause is gone', async () => {
    const { phone, admin, teacher, report, id, session, ana } = await lesson();
    const setTeachers = (teacherIds) => admin.call('PATCH /classes/:id', { params: { id }, body: { teacherIds } });
    await phone.act(session, setStatus(ana.id, 'late'));

    await setTeachers([]);
    await phone.sync();
    expect(await phone.store.classes.count()).toBe(0);
    expect(await phone.store.entries.toArray()).toMatchObject([
      { state: 'refused', refusal: { code: 'session-not-found' } },
    ]);

    await setTeachers([teacher.id]);
    await requeueRefused(phone.store);
    await phone.sync();
    expect((await report('BIO')).people[0].statuses).toEqual(['late']);
  });

  it('is sent again to a server that starts a new epoch without it', async () => {
    const { phone, context, report, session, ana } = await lesson();
    await phone.act(session, setStatus(ana.id, 'late'));
    await phone.sync();

    await unguardEntries(context);
    for (const loss of ['delete from entries', 'delete from statuses']) {
      await sql.raw(loss).execute(context.db);
    }
    await context.db.updateTable('sites').set({ epoch: 'restored' }).execute();
    await phone.receive();
    await phone.send();

    expect((await report('BIO')).people[0].statuses).toEqual(['late']);
  });

  it('is forgotten only a month after the server confirmed it', async () => {
    const { phone, clock, addSession, id, session, ana } = await lesson();
    const unsent = await addSession(id, { time: '11:00' });
    await phone.act(session, setStatus(ana.id, 'late'));
    await phone.sync();
    await phone.act(unsent, setStatus(ana.id, 'absent'));

    async function keptAfter(days) {
      clock.now = daysAfter(NOW, days);
      await prune(phone);

      return (await phone.store.entries.orderBy('order').toArray()).map(({ status }) => status);
    }

    expect(await keptAfter(29)).toEqual(['late', 'absent']);
    expect(await keptAfter(400)).toEqual(['absent']);
  });

  it('makes one session when two devices start it on the spot', async () => {
    const { school, phone, teacher, report, id, ana, ben } = await lesson();
    const laptop = startDevice(school, teacher);
    const spot = (now) => unplannedSession({ classId: id, groupId: null, minutes: 50 }, now, 'Europe/Madrid');

    for (const [device, session, person] of [
      [phone, spot('2026-03-02T12:01:10Z'), ana],
      [laptop, spot('2026-03-02T12:03:00Z'), ben],
    ]) {
      await device.act(session, reopenRoll);
      await device.act(session, setStatus(person.id, 'present'));
      await device.sync();
    }

    expect((await report('BIO')).people.map(({ statuses }) => statuses)).toEqual([
      [null, 'present'],
      [null, 'present'],
      [null, null],
    ]);
  });

  it("undoes its own mark and leaves a colleague's that arrived meanwhile", async () => {
    const { phone, mark, session, ana } = await lesson();
    await phone.act(session, startRoll([ana.id], 'present'));
    const before = await phone.roll(session);
    const mine = await phone.act(session, setStatus(ana.id, 'absent'));

    await mark(session, ana, 'excused', { at: '2026-03-02T07:00:00Z' });
    await phone.sync();
    await phone.act(session, undoMarks(mine, before, new Set([mine[0].id])));

    expect((await phone.roll(session)).standings.get(ana.id)).toMatchObject({ status: 'excused', disputed: false });
  });
});

it('announces a change to those who may see its class, and to nobody else', async () => {
  const { teacher, addClass, mark, id, session, ana } = await lesson();
  const other = await addClass('CHE');
  const stream = (await teacher.fetch(`/api/v1/live?classes=${other.id},${id}`)).body
    .pipeThrough(new TextDecoderStream())
    .getReader();
  expect((await stream.read()).value).toMatch(/^retry: \d+\ndata: hello\n\n$/);

  await mark(other.session, other.students[0], 'late');
  await mark(session, ana, 'late');

  expect((await stream.read()).value).toBe(`data: ${id}\n\n`);
  await stream.cancel();
});

it('tells a student and a teacher when they are put in a class', async () => {
  const { admin, addPerson, signIn, id } = await lesson();
  const [student, teacher] = [await addPerson('Nia New', ['student']), await addPerson('Theo New', ['teacher'])];
  const streams = [];
  for (const person of [student, teacher]) {
    const { body } = await (await signIn(person)).fetch('/api/v1/live?classes=');
    streams.push(body.pipeThrough(new TextDecoderStream()).getReader());
    await streams.at(-1).read();
  }

  await admin.on('POST /classes/:id/enrolments', { id }, { personIds: [student.id] });
  await admin.on('PATCH /classes/:id', { id }, { teacherIds: [teacher.id] });

  for (const stream of streams) {
    expect((await stream.read()).value).toBe('data: joined\n\n');
    await stream.cancel();
  }
});
