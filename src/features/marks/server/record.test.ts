import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { enrolKey } from '#test/keys';
import { NOW, startSchool } from '#test/server';
import { saltedHash, statementText } from '../domain';
import { recordMarks } from './record';

async function lesson(names) {
  const school = await startSchool();
  const bio = await school.addClass('BIO', names);
  const { session, teacher } = bio;

  return {
    ...school,
    ...bio,
    ledger: () => school.context.db.selectFrom('entries').selectAll().orderBy('position').execute(),
    statuses: async () => (await school.report('BIO')).people.map((person) => person.statuses[0]),
    entry: (kind, fields) => ({ id: randomUUID(), kind, sessionId: session.id, at: NOW, supersedes: [], ...fields }),
    send: async (...entries) => (await teacher.call('POST /entries', { body: { entries } })).results,
  };
}

const byHand = (person, status) => ({ personId: person.id, status, method: 'roll', basis: 'hand' });

describe('marks sent by a program', () => {
  it('records a mark once, however often and however spelled it is sent', async () => {
    const { mark, session, students, ledger, statuses } = await lesson();
    const id = randomUUID();

    expect(await mark(session, students[0], 'late', { id })).toEqual({ id, outcome: 'recorded' });
    expect(await mark(session, students[0], 'late', { id: id.toUpperCase(), at: '2026-03-02T09:05:00+01:00' })).toEqual(
      {
        id: id.toUpperCase(),
        outcome: 'duplicate',
      },
    );
    expect(await ledger()).toHaveLength(1);
    expect(await statuses()).toEqual(['late', null, null]);
  });

  it('records one of many copies that arrive at once', async () => {
    const { mark, session, students, ledger } = await lesson();
    const id = randomUUID();

    const verdicts = await Promise.all(Array.from({ length: 12 }, () => mark(session, students[0], 'present', { id })));

    expect(verdicts.filter(({ outcome }) => outcome === 'recorded')).toHaveLength(1);
    expect(verdicts.filter(({ outcome }) => outcome === 'duplicate')).toHaveLength(11);
    expect(await ledger()).toHaveLength(1);
  });

  it('refuses the same id with other content', async () => {
    const { mark, session, students, statuses } = await lesson();
    const { id } = await mark(session, students[0], 'present');

    expect(await mark(session, students[0], 'absent', { id })).toMatchObject({ outcome: 'refused', code: 'id-reused' });
    expect(await statuses()).toEqual(['present', null, null]);
  });

  it('judges each mark of a batch alone, and lets a refused id be used again', async () => {
    const { admin, addPerson, mark, session, students, ledger } = await lesson();
    const stranger = await addPerson('Not Here');
    const good = { sessionId: session.id, personId: students[0].id, status: 'present', at: NOW };
    const faults = [{ status: 'asleep' }, { at: 'noon' }, { personId: stranger.id }, { sessionId: randomUUID() }, {}];
    const marks = faults.map((fault) => ({ id: randomUUID(), ...good, ...fault }));

    const { results } = await admin.call('POST /marks', { body: { marks } });

    expect(results.map(({ code, outcome }) => code ?? outcome)).toEqual([
      'invalid-input',
      'invalid-input',
      'not-enrolled',
      'session-not-found',
      'recorded',
    ]);
    expect(results[0].detail).toContain('status');
    expect(await ledger()).toHaveLength(1);
    expect((await mark(session, students[1], 'late', { id: marks[0].id })).outcome).toBe('recorded');
  });

  it('lets the later time win whichever arrives first, but no time that is still to come', async () => {
    const { mark, session, students, statuses, clock } = await lesson();

    await mark(session, students[0], 'late', { at: '2026-03-02T08:04:00Z' });
    await mark(session, students[0], 'absent', { at: '2026-03-02T08:01:00Z' });
    await mark(session, students[1], 'absent', { at: '2031-01-01T00:00:00Z' });
    clock.now = '2026-03-02T08:10:00.000Z';
    await mark(session, students[1], 'present');

    expect(await statuses()).toEqual(['late', 'present', null]);
  });

  it('keeps teachers to their own classes, and students from marking', async () => {
    const { mark, addClass, signIn, session, students, ledger } = await lesson();
    const other = await addClass('CHE');

    expect(await mark(session, students[0], 'absent', { by: other.teacher })).toMatchObject({
      code: 'session-not-found',
    });
    await expect(mark(session, students[0], 'present', { by: await signIn(students[0]) })).rejects.toMatchObject({
      status: 403,
    });
    expect(await ledger()).toEqual([]);
  });

  it('makes no more queries for 60 marks than for 2', async () => {
    const names = Array.from({ length: 63 }, (_, index) => `Student ${index}`);
    const { admin, mark, session, students, queries } = await lesson(names);
    await mark(session, students[62], 'present');

    async function queriesFor(people) {
      const marks = people.map(({ id }) => ({
        id: randomUUID(),
        sessionId: session.id,
        personId: id,
        status: 'late',
        at: NOW,
      }));
      const before = queries.count;
      await admin.call('POST /marks', { body: { marks } });

      return queries.count - before;
    }

    const few = await queriesFor(students.slice(0, 2));
    expect(await queriesFor(students.slice(2, 62))).toBe(few);
    expect(few).toBeLessThanOrEqual(16);
  });

  it('shares queries between marks that arrive together, and judges each by its own sender', async () => {
    const school = await startSchool();
    const [bio, che] = [await school.addClass('BIO'), await school.addClass('CHE')];
    const actorOf = ({ teacher }) => ({ kind: 'person', id: teacher.id, roles: ['teacher'], site });
    const site = await school.admin.call('GET /site');
    const item = () => ({
      id: randomUUID(),
      sessionId: bio.session.id,
      personId: bio.students[0].id,
      status: 'late',
      at: NOW,
    });
    const repeated = item();

    const before = school.queries.count;
    const verdicts = await Promise.all(
      [[bio, repeated], [che, item()], [bio, repeated], ...Array.from({ length: 30 }, () => [bio, item()])].map(
        ([sender, mark]) => recordMarks(school.context, actorOf(sender), [mark]),
      ),
    );

    expect(verdicts.flat().map(({ outcome }) => outcome)).toEqual([
      'recorded',
      'refused',
      'duplicate',
      ...Array(30).fill('recorded'),
    ]);
    expect(school.queries.count - before).toBeLessThanOrEqual(16);
  });
});

describe('entries sent by a device', () => {
  it('takes the actor from the login and keeps both times', async () => {
    const { send, entry, students, teacher, ledger } = await lesson();
    const at = '2026-03-02T08:01:00.000Z';

    await send(entry('mark', { ...byHand(students[0], 'absent'), at, actorId: students[1].id, receivedAt: at }));

    const [row] = await ledger();
    expect(row).toMatchObject({ actorId: teacher.id, receivedAt: NOW });
    expect(JSON.parse(row.statement).at).toBe(at);
    expect(row.statement).not.toContain(students[1].id);
  });

  it('lets no teacher name a colleague as the author', async () => {
    const { send, entry, students, addClass, ledger } = await lesson();
    const { teacher: colleague } = await addClass('CHE');

    expect(await send(entry('mark', { ...byHand(students[0], 'absent'), staffId: colleague.id }))).toMatchObject([
      { code: 'signature-invalid' },
    ]);
    expect(await ledger()).toEqual([]);
  });

  it("takes a signature only from the sender's own key, and only for what it signed", async () => {
    const { send, entry, students, teacher, admin } = await lesson();
    const [own, foreign] = [await enrolKey(teacher), await enrolKey(admin)];
    const mark = entry('mark', byHand(students[0], 'absent'));
    const signedBy = async ({ keyId, signer }) => ({
      ...mark,
      signature: { keyId, value: await signer('entry').sign(statementText(mark)) },
    });

    const verdicts = await send(
      { ...(await signedBy(own)), status: 'present' },
      await signedBy(foreign),
      ...['', 'short', '!'.repeat(86), 'A'.repeat(200)].map((value) => ({
        ...mark,
        signature: { keyId: own.keyId, value },
      })),
      await signedBy(own),
    );

    expect(verdicts.map(({ code, outcome }) => code ?? outcome)).toEqual([
      ...Array(6).fill('signature-invalid'),
      'recorded',
    ]);
  });

  it('creates a session that was started on the spot, with the marks that follow it', async () => {
    const { send, entry, id, students, report } = await lesson();
    const sessionId = randomUUID();
    const times = { startsAt: '2026-03-01T23:30:00.000Z', endsAt: '2026-03-02T00:20:00.000Z' };

    await send(
      entry('open', { sessionId, classId: id, groupId: null, ...times }),
      entry('mark', { sessionId, ...byHand(students[0], 'present') }),
    );

    const { sessions, people } = await report('BIO');
    expect(sessions[0]).toMatchObject({ id: sessionId, day: '2026-03-02', held: true, ...times });
    expect(people[0].statuses).toEqual(['present', null]);
  });

  it("starts no session in another teacher's class or group", async () => {
    const { send, entry, id, session, addClass, report } = await lesson();
    const other = await addClass('CHE');
    const group = await other.teacher.call('POST /classes/:id/groups', { params: other, body: { name: 'A' } });
    const open = (fields) => entry('open', { ...session, id: randomUUID(), sessionId: randomUUID(), ...fields });

    const verdicts = await send(
      open({ classId: other.id }),
      open({ classId: id, groupId: group.id }),
      open({ endsAt: session.startsAt }),
    );

    expect(verdicts.map(({ code }) => code)).toEqual(['session-not-found', 'group-not-found', 'session-times-invalid']);
    expect((await report('CHE')).sessions).toHaveLength(1);
  });

  it('counts a roll that was taken offline while its session was cancelled', async () => {
    const { send, entry, admin, session, students, statuses } = await lesson();
    await admin.call('PATCH /sessions/:id', { params: session, body: { cancelled: true } });

    await send(entry('mark', byHand(students[0], 'present')));

    expect(await statuses()).toEqual(['present', null, null]);
  });

  it('voids what the teacher saw, and brings it back', async () => {
    const { send, entry, students, statuses, report } = await lesson();
    const seen = [entry('mark', byHand(students[0], 'absent')), entry('close')];
    const strike = entry('void', { supersedes: seen.map(({ id }) => id) });

    await send(...seen);
    await send(strike);
    expect(await statuses()).toEqual([null, null, null]);
    expect((await report('BIO')).sessions[0].held).toBe(false);

    await send(entry('restore', { supersedes: [strike.id] }));
    expect(await statuses()).toEqual(['absent', null, null]);
  });

  it("keeps a note's text out of the ledger, and refuses one that doesn't match its hash", async () => {
    const { send, entry, students, teacher, session, ledger } = await lesson();
    const note = { text: 'At the dentist', salt: randomUUID() };
    const fields = { personId: students[0].id, noteHash: saltedHash(note) };

    const verdicts = await send(
      entry('note', { ...fields, note }),
      entry('note', { ...fields, note: { ...note, text: 'Asleep' } }),
    );

    expect(verdicts.map(({ code, outcome }) => code ?? outcome)).toEqual(['recorded', 'note-mismatch']);
    expect(JSON.stringify(await ledger())).not.toContain('dentist');
    expect((await teacher.call('GET /sessions/:id', { params: session })).entries[0].note).toEqual(note);
  });

  it('lets no query change or remove an entry', async () => {
    const { mark, session, students, context } = await lesson();
    await mark(session, students[0], 'absent');

    await expect(context.db.updateTable('entries').set({ statement: '{}' }).execute()).rejects.toThrow('never changed');
    await expect(context.db.deleteFrom('entries').execute()).rejects.toThrow('never changed');
  });
});
