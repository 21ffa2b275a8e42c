import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { addMinutes, daysAfter } from '#core/time';
import { arrivalMark, beginCheckIn, review } from '#features/check-in/domain';
import { photoFileOf } from '#features/marks/server';
import { codeAt, DEFAULT_POLICY, writePass } from '#features/methods/domain';
import { closeRoll, setStatus, startRoll, unplannedSession, writeNote } from '#features/roll/domain';
import { BARE_JPEG, salt, sendEntry } from '#test/check-in';
import { startDevice } from '#test/device';
import { enrolKey } from '#test/keys';
import { NOW, PASSWORD, refusal, startSchool } from '#test/server';
import { terminalAt } from '#test/terminal';
import { refreshKey } from '../src/features/devices/browser/enrolment';
import { ownDevices, signerFor } from '../src/features/devices/browser/key-store';
import { keepReceipts } from '../src/features/proofs/browser/keep-receipts';
import { openReceiptStore } from '../src/features/proofs/browser/receipt-store';

const TERMS = {
  ...DEFAULT_POLICY,
  room: undefined,
  rounds: null,
  methods: ['code', 'pass', 'photo'],
  requireDevice: true,
};

/** A class whose teacher and first two students are signed in, and whose server the real commands work on. */
async function lesson() {
  vi.stubGlobal('isSecureContext', true);
  vi.stubGlobal('navigator', { userAgent: 'Android', locks: { request: (_name, work) => work() } });
  onTestFinished(() => vi.unstubAllGlobals());

  const school = await startSchool();
  const bio = await school.addClass('BIO');
  const { json } = await terminalAt(school);
  const [ana, bruno] = [await school.signIn(bio.students[0]), await school.signIn(bio.students[1])];
  const realFetch = fetch;

  function wait(minutes) {
    school.clock.now = addMinutes(school.clock.now, minutes);
  }

  /** What the app does with its key as it starts. */
  async function startApp(person) {
    const asPerson = (url, request) => (url.startsWith('/') ? person.fetch(url, request) : realFetch(url, request));
    vi.stubGlobal('fetch', asPerson);
    await refreshKey(person);
  }

  /** It has the app's own key store, and a browser to itself. */
  async function phoneOf(person) {
    await startApp(person);
    await ownDevices()
      .toCollection()
      .modify((own) => {
        own.browserId = crypto.randomUUID();
      });

    const phone = Object.assign(startDevice(school, person), { signer: () => signerFor(person.id, 'entry') });
    await phone.sync();

    return Object.assign(phone, {
      async record(action, session = bio.session) {
        await phone.sync();
        const statements = await phone.act(session, action);
        await phone.sync();

        return statements.at(-1);
      },
      /** One exchange brings the news, and the next acts on it. */
      catchUp: () => phone.sync().then(phone.sync),
      unsent: async () => [await phone.count('queued'), await phone.count('refused')],
    });
  }

  async function rotate(person) {
    await ownDevices().update(person.id, { 'key.createdAt': 0 });
    await startApp(person);
  }

  async function codeMark(student, session = bio.session) {
    const { secret } = await bio.teacher.call('GET /sessions/:id/code-secret', { params: session });
    const body = { sessionId: session.id, token: codeAt(secret, school.clock.now).token };
    const { proof, needsPosition: _, ...claim } = await student.call('POST /codes/scanned', { body });

    return arrivalMark({ ...claim, personId: student.id, method: 'code', evidence: { salt: salt(), ticket: proof } });
  }

  function claim(student, begin, method, evidence) {
    const about = { sessionId: begin.sessionId, personId: student.id, checkInId: begin.id, round: null };

    return arrivalMark({
      id: crypto.randomUUID(),
      ...about,
      at: school.clock.now,
      method,
      evidence: { salt: salt(), ...evidence },
    });
  }

  return {
    ...{ ...school, ...bio, school, ana, bruno, wait, startApp, phoneOf, rotate, codeMark, claim },
    ids: bio.students.map(({ id }) => id),
    backUp: (name = 'b') => json('backup', name).then(() => wait(1)),
    restore: (name = 'b') => json('restore', name, '--force').finally(() => wait(1)),
    statuses: async () => (await school.report('BIO')).people.map((person) => person.statuses),
    verify: () => school.admin.call('POST /ledger/verify'),
    marks: async () =>
      (await school.stored('entries'))
        .filter(({ sessionId }) => sessionId)
        .map(({ id }) => id)
        .sort(),
  };
}

describe("after a restore, a teacher's device", () => {
  it('sends again all that the server lacks, with a session that it started', async () => {
    const { id, ids, ana, teacher, phoneOf, backUp, restore, statuses, marks, stored, verify } = await lesson();
    const phone = await phoneOf(teacher);
    await phone.record(startRoll(ids, 'present'));
    await backUp();

    const extra = unplannedSession({ classId: id, groupId: null, minutes: 50 }, addMinutes(NOW, 120), 'Europe/Madrid');
    await phone.record(setStatus(ana.id, 'late'));
    await phone.record(writeNote(ana.id, 'The bus was late', salt()));
    await phone.record(closeRoll(ids, 'absent'));
    await phone.record(startRoll(ids, 'absent'), extra);
    const before = [await statuses(), await marks(), await stored('notes')];

    await restore();
    expect(await statuses()).toEqual([['present'], ['present'], ['present']]);
    await phone.catchUp();

    expect([await statuses(), await marks(), await stored('notes')]).toEqual(before);
    expect([await phone.unsent(), await verify()]).toMatchObject([[0, 0], { valid: true, warnings: [] }]);
  });

  it.each([
    ['enrolled', false, 0],
    ['enrolled and rotated', false, 1],
    ['rotated', true, 1],
    ['rotated twice', true, 2],
  ])('signs with a key that was %s after the backup', async (_what, isInBackup, rotations) => {
    const { session, ana, bruno, teacher, phoneOf, rotate, backUp, restore, statuses, stored, verify } = await lesson();
    let phone = isInBackup && (await phoneOf(teacher));
    await backUp();
    phone ||= await phoneOf(teacher);
    for (let count = 0; count < rotations; count++) await rotate(teacher);
    await phone.record(setStatus(ana.id, 'late'));

    // This one goes out before the device knows of the restore, and is refused for its key.
    await restore();
    await phone.act(session, setStatus(bruno.id, 'absent'));
    await phone.send();
    expect(await phone.unsent()).toEqual([0, 1]);
    await phone.catchUp();

    const { key } = await ownDevices().get(teacher.id);
    expect([await statuses(), await phone.unsent()]).toEqual([
      [['late'], ['absent'], [null]],
      [0, 0],
    ]);
    expect((await stored('entries')).filter(({ kind }) => kind === 'mark')).toMatchObject([
      { keyId: key.id },
      { keyId: key.id },
    ]);
    expect((await verify()).valid).toBe(true);
  });

  it('waits for a new login, if its own was made after the backup', async () => {
    const { ana, teacher, phoneOf, startApp, backUp, restore, statuses } = await lesson();
    const signIn = () => teacher.call('POST /login', { body: { username: teacher.id, password: PASSWORD } });
    await backUp();
    await signIn();
    const phone = await phoneOf(teacher);
    await phone.record(setStatus(ana.id, 'late'));

    await restore();
    expect(await refusal(phone.sync())).toBe('not-signed-in');
    await signIn();
    await startApp(teacher);
    await phone.catchUp();

    expect(await statuses()).toEqual([['late'], [null], [null]]);
  });

  it('keeps, as refused, the marks of someone whom the backup lacks', async () => {
    const { id, ana, teacher, addPerson, phoneOf, backUp, restore, statuses } = await lesson();
    await backUp();
    const dora = await addPerson('Dora Diaz');
    await teacher.on('POST /classes/:id/enrolments', { id }, { personIds: [dora.id] });
    const phone = await phoneOf(teacher);
    for (const person of [dora, ana]) await phone.record(setStatus(person.id, 'late'));

    await restore();
    await phone.catchUp();
    await phone.catchUp();

    expect(await statuses()).toEqual([['late'], [null], [null]]);
    expect(await phone.store.entries.where({ state: 'refused' }).toArray()).toMatchObject([
      { personId: dora.id, status: 'late', refusal: { code: 'not-enrolled' } },
    ]);
  });
});

describe('after a restore, check-ins', () => {
  it.each([
    ['teacher', [0, 1, 2, 3]],
    ['students', [3, 2, 1, 0]],
  ])('by code, photo and pass come back days later, with the %s first', async (_first, order) => {
    const all = await lesson();
    const { ids, ana, bruno, teacher, phoneOf, codeMark, claim, clock, statuses, marks, stored, context } = all;
    const carla = await all.signIn(all.students[2]);
    await enrolKey(ana);
    await all.backUp();

    // Every key is newer than the backup, which also holds the phone that Ana has since replaced.
    const phones = [];
    for (const person of [teacher, ana, bruno, carla]) phones.push(await phoneOf(person));
    const begin = await phones[0].record(beginCheckIn(ids, TERMS));
    const [byCode, byPhoto] = [await codeMark(ana), claim(bruno, begin, 'photo', { photo: BARE_JPEG })];
    const signer = await signerFor(carla.id, 'pass');
    const pass = await writePass({ keyId: signer.keyId, at: clock.now }, signer.sign);
    await phones[1].record(() => [byCode]);
    await phones[2].record(() => [byPhoto]);
    await phones[0].record(() => [claim(carla, begin, 'pass', { pass })]);
    await phones[0].record(review([{ mark: byPhoto }], 'accept'));
    all.wait(1);
    await phones[0].record(closeRoll(ids, 'absent'));
    const before = await marks();

    clock.now = daysAfter(clock.now, 3);
    await all.restore();
    for (const index of [...order, ...order]) await phones[index].catchUp();

    expect([await statuses(), await marks()]).toEqual([[['present'], ['present'], ['present']], before]);
    for (const phone of phones) expect(await phone.unsent()).toEqual([0, 0]);
    const flags = new Map((await stored('entries')).map((entry) => [entry.id, entry.flags]));
    expect([flags.get(byCode.id), flags.get(byPhoto.id)]).toEqual(['after-restore', 'after-restore']);
    expect((await context.files.read(photoFileOf(byPhoto.id))).toString('base64url')).toBe(BARE_JPEG);
    expect(await all.verify()).toMatchObject({ valid: true, warnings: [] });
  });

  it('get no more time for a ticket from before or after the lost period', async () => {
    const { ids, ana, bruno, teacher, phoneOf, codeMark, wait, backUp, restore } = await lesson();
    await (await phoneOf(teacher)).record(beginCheckIn(ids, { ...TERMS, requireDevice: false }));
    const early = await codeMark(ana);
    wait(11);
    await backUp();
    await restore();
    const late = await codeMark(bruno);
    wait(11);

    expect([await sendEntry(ana, early), await sendEntry(bruno, late)]).toEqual(['code-expired', 'code-expired']);
  });

  it('keep their time when the student has checked in anew', async () => {
    const { ids, session, ana, teacher, phoneOf, codeMark, wait, backUp, restore, statuses } = await lesson();
    const phone = await phoneOf(ana);
    await (await phoneOf(teacher)).record(beginCheckIn(ids, TERMS));
    await backUp();
    const first = await codeMark(ana);
    await phone.record(() => [first]);
    wait(15);

    await restore();
    const second = await codeMark(ana);
    await phone.act(session, () => [second]);
    await phone.send();
    expect((await statuses())[0]).toEqual(['late']);
    await phone.catchUp();

    expect((await statuses())[0]).toEqual(['present']);
  });

  it('with more photos than fit in one request all come back', async () => {
    const { ids, ana, teacher, phoneOf, claim, wait, backUp, restore, context } = await lesson();
    const bare = Buffer.from(BARE_JPEG, 'base64url');
    const photo = Buffer.concat([bare.subarray(0, -2), Buffer.alloc(440_000), bare.subarray(-2)]).toString('base64url');
    const [desk, phone] = [await phoneOf(teacher), await phoneOf(ana)];
    await backUp();
    for (let count = 0; count < 8; count++) {
      const begin = await desk.record(beginCheckIn(ids, TERMS));
      await phone.record(() => [claim(ana, begin, 'photo', { photo })]);
      wait(1);
    }

    await restore();
    for (const device of [desk, phone]) await device.catchUp();

    expect([await phone.unsent(), (await context.files.list()).length]).toEqual([[0, 0], 8]);
  });
});

describe("a student's receipts", () => {
  function keeperOf(api) {
    const store = openReceiptStore(crypto.randomUUID());
    onTestFinished(() => store.delete());

    return async () => {
      await keepReceipts({ store, api });

      return {
        gone: await store.receipts.filter(({ isGone }) => isGone).count(),
        incidents: (await store.incidents.toArray()).map(({ kind }) => kind),
      };
    };
  }

  it('show a restore as one, and a mark as gone only until it is sent again', async () => {
    const { ana, bruno, teacher, phoneOf, backUp, restore } = await lesson();
    const [refresh, refreshUnharmed] = [keeperOf(ana), keeperOf(bruno)];
    await backUp();
    await refreshUnharmed();
    const phone = await phoneOf(teacher);
    await phone.record(setStatus(ana.id, 'late'));
    await refresh();

    const { replaced } = await restore();
    expect(await refresh()).toEqual({ gone: 1, incidents: ['restored'] });
    expect(await refreshUnharmed()).toEqual({ gone: 0, incidents: ['restored'] });
    await phone.catchUp();
    expect(await refresh()).toEqual({ gone: 0, incidents: ['restored'] });

    // This backup is from an epoch before the one that the device follows.
    await restore(replaced);
    expect(await refresh()).toEqual({ gone: 0, incidents: ['restored', 'restored'] });
  });
});
