import { describe, expect, it } from 'vitest';
import { writeNote } from '#features/roll/domain';
import { startDevice } from '#test/device';
import { newKey } from '#test/keys';
import { startKiosk } from '#test/kiosk';
import { EXIT_PIN, enrolKiosk, KIOSK_SETTINGS } from '#test/kiosk-client';
import { lesson, password } from '#test/kiosk-lesson';
import { refusal, startSchool } from '#test/server';
import { terminalAt } from '#test/terminal';
import { countLeftBehind } from '../src/features/kiosk/browser/enrol';
import { isDataDue } from '../src/features/kiosk/browser/site-data';
import { signedIn, signIn, signInAsAdministrator } from '../src/features/kiosk/browser/staff';
import { currentState, kioskState, recallState } from '../src/features/kiosk/browser/state';
import { loadDevice } from '../src/features/sync/browser/current-device';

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
