import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { daysAfter } from '#core/time';
import { writeNote } from '#features/roll/domain';
import { commandLineActor } from '#features/sites/server';
import { salt } from '#test/check-in';
import { startDevice } from '#test/device';
import { fillLife } from '#test/life';
import { everything, NOW, PASSWORD, refusal, startSchool } from '#test/server';
import { DEFAULT_RETENTION } from '../domain';
import { applyRetention } from '.';
import { HOLDINGS } from './holdings';

/** Her name, number, address, phone and words all hold one of these. */
const TRACES = /zelda|quixano|0099123|600999888/i;

const camelCase = (name) => name.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());
const personal = Object.keys(HOLDINGS).filter((table) => HOLDINGS[table] !== 'impersonal');

async function startLife() {
  const school = await startSchool();
  const bio = await school.addClass('BIO', ['Otto Other']);
  const zelda = await fillLife(school, bio);

  return {
    ...school,
    bio,
    zelda,
    erase: () => school.admin.on('POST /people/:id/erase', zelda, { password: PASSWORD }),
  };
}

async function download(client, person) {
  return unzipSync(new Uint8Array(await (await client.on('GET /people/:id/data', person)).arrayBuffer()));
}

describe('every table', () => {
  it('is listed as personal or not, and none that points at a person passes as impersonal', async () => {
    const tables = await (await startSchool()).context.db.introspection.getTables();
    const own = tables.filter(({ name }) => !['migrations', 'files'].includes(name));
    expect(own.map(({ name }) => camelCase(name)).sort()).toEqual(Object.keys(HOLDINGS).sort());

    const pointing = own.filter(({ columns }) =>
      columns.some(({ name }) => /(person|account|actor|device|entry|author)_id|email|phone|_name/.test(name)),
    );
    expect(personal).toEqual(expect.arrayContaining(pointing.map(({ name }) => camelCase(name))));
  });

  it("that is personal is in a person's export, with their pictures, and no secret or other person is", async () => {
    const { zelda, context } = await startLife();
    const files = await download(zelda, zelda);
    const names = Object.keys(files);
    const text = Object.values(files)
      .map((bytes) => strFromU8(bytes))
      .join();

    // A new personal table fails here until `fillLife` gives her a row in it.
    expect(names.filter((name) => name.endsWith('.json')).sort()).toEqual(
      ['attendance', ...personal].map((table) => `${table}.json`).sort(),
    );
    expect(names.filter((name) => name.startsWith('pictures/'))).toHaveLength(2);
    expect(names.filter((name) => name.startsWith('files/')).map((name) => strFromU8(files[name]))).toContain(
      '%PDF-1.7 Zelda',
    );
    expect(JSON.parse(strFromU8(files['attendance.json']))).toMatchObject([
      { class: 'BIO', day: '2026-03-02', status: 'late' },
    ]);

    const rows = Object.values(await everything(context)).flat();
    const secrets = rows.flatMap(({ secretHash, passwordHash, secret, loginHash, auth }) => [
      secretHash,
      passwordHash,
      secret,
      loginHash,
      auth,
    ]);
    for (const secret of [...secrets.filter(Boolean), 'Otto']) expect(text).not.toContain(secret);
  });
});

it("keeps a parent's message out of a pupil's export, and erases it with her", async () => {
  const { zelda, visitor, erase, stored } = await startLife();
  await visitor().call('POST /enquiries', {
    body: { kind: 'contact', text: 'In confidence', name: 'Mum', email: zelda.email, language: 'en' },
  });

  expect(strFromU8((await download(zelda, zelda))['enquiries.json'])).not.toContain('In confidence');

  await erase();
  expect(await stored('enquiries')).toEqual([]);
});

describe('erasure', () => {
  it('leaves no trace in any table or file, and the ledger, the audit log and the totals hold', async () => {
    const { admin, zelda, erase, context, folder, report, bio } = await startLife();
    const before = await report('BIO');
    const otto = await download(admin, bio.students[0]);
    await erase();

    expect(JSON.stringify(await everything(context))).not.toMatch(TRACES);
    const [teachers, ...others] = (await context.files.list()).filter((name) => name !== 'vault-key');
    expect([String(await context.files.read(teachers)), others]).toEqual(['Some words', []]);
    for (const name of (await readdir(folder)).filter((one) => one.includes('sqlite')))
      expect(TRACES.exec(await readFile(path.join(folder, name), 'latin1'))?.[0], name).toBeUndefined();

    expect(Object.keys(await download(admin, zelda)).sort()).toEqual(
      [
        'attendance',
        'auditLines',
        'covers',
        'enrolments',
        'entries',
        'feeLines',
        'homeGroupMembers',
        'people',
        'roles',
        'statuses',
      ].map((table) => `${table}.json`),
    );
    expect(Object.keys(await download(admin, bio.students[0]))).toEqual(Object.keys(otto));

    expect(await admin.call('POST /ledger/verify')).toMatchObject({ valid: true, problems: [] });
    expect((await admin.call('POST /audit/verify')).problem).toBeNull();

    const statusesIn = ({ people }) => Object.fromEntries(people.map(({ id, statuses }) => [id, statuses]));
    expect(statusesIn(await report('BIO'))).toEqual(statusesIn(before));
  });

  it('is final, and reaches the copies on devices', async () => {
    const school = await startLife();
    const { admin, zelda, bio } = school;
    const phone = startDevice(school, bio.teacher);
    await phone.receive();
    expect(JSON.stringify(await phone.store.classes.toArray())).toMatch(TRACES);

    await school.erase();
    await phone.receive();

    expect(JSON.stringify([await phone.store.classes.toArray(), await phone.store.entries.toArray()])).not.toMatch(
      TRACES,
    );
    expect(await refusal(zelda.call('GET /me'))).toBe('not-signed-in');
    expect(await refusal(admin.on('PUT /people/:id/archived', zelda, { archived: false }))).toBe('person-erased');
    expect(await refusal(admin.on('PUT /people/:id', zelda, zelda))).toBe('person-not-found');
  });

  it('catches a note that an offline device delivers afterwards', async () => {
    const school = await startLife();
    const phone = startDevice(school, school.bio.teacher);
    await phone.receive();
    await phone.act(school.bio.session, writeNote(school.zelda.id, 'Zelda left early', salt()));

    await school.erase();
    await phone.send();
    expect(await school.stored('notes')).toHaveLength(1);

    await applyRetention(school.context, await commandLineActor(school.context));
    expect(await school.stored('notes')).toEqual([]);
  });
});

describe('retention', () => {
  async function after(school, days, ...tables) {
    school.clock.now = daysAfter(NOW, days);
    await applyRetention(school.context, await commandLineActor(school.context));

    return Promise.all(tables.map(async (table) => (await school.stored(table)).length));
  }

  it('by default lets messages go after a year, and keeps school records', async () => {
    const school = await startLife();
    await school.admin.on('PUT /people/:id/archived', school.zelda, { archived: true });

    expect(await after(school, 364, 'enquiries', 'notes')).toEqual([1, 1]);
    expect(await after(school, 366, 'enquiries', 'answers', 'notifications')).toEqual([0, 0, 0]);
    expect(await after(school, 3650, 'notes', 'auditLines')).toEqual([1, 1]);
    expect(JSON.stringify(await school.stored('people'))).toMatch(TRACES);
  });

  it('lets an announcement of maintenance go too, though not before the maintenance is over', async () => {
    const school = await startSchool();
    for (const day of ['2026-03-07', '2027-06-05']) {
      const maintenance = { from: { day, time: '08:00' }, until: { day, time: '10:00' } };
      await school.admin.call('POST /announcements', {
        body: { title: day, body: '', roles: ['teacher'], maintenance },
      });
    }

    expect(await after(school, 364, 'announcements')).toEqual([2]);
    await after(school, 366);
    expect(await school.stored('announcements')).toMatchObject([{ title: '2027-06-05' }]);
  });

  it('takes the place from a check-in after six months, even while its photo is kept', async () => {
    const school = await startLife();
    await school.context.db
      .updateTable('evidence')
      .set({ latitude: 40.4, photoUntil: daysAfter(NOW, 365) })
      .execute();

    await after(school, 180);
    expect(await school.stored('evidence')).toMatchObject([{ latitude: 40.4 }]);
    await after(school, 186);
    expect(await school.stored('evidence')).toMatchObject([{ latitude: null }]);
  });

  it('lets chat, posts and comments go with their files, once a period is set and up', async () => {
    const school = await startLife();
    const tables = ['messages', 'posts', 'comments'];
    const holders = async () => (await school.stored('uploads')).map(({ holderKind }) => holderKind);
    const [counts, held] = [await after(school, 0, ...tables), await holders()];
    await school.admin.call('PUT /retention', { body: { ...DEFAULT_RETENTION, community: 3, password: PASSWORD } });

    expect(counts).not.toContain(0);
    expect(held).toContain('post');
    expect(await after(school, 91, ...tables)).toEqual(counts);
    expect(await after(school, 94, ...tables)).toEqual([0, 0, 0]);
    expect(await holders()).toEqual(held.filter((kind) => kind !== 'post' && kind !== 'message'));
  });

  it('erases leavers and notes when their periods are up, and no sooner', async () => {
    const school = await startLife();
    const { admin, zelda, context } = school;
    const body = { ...DEFAULT_RETENTION, leavers: 3, notes: 1 };

    expect(await refusal(admin.call('PUT /retention', { body }))).toBe('wrong-password');
    await admin.call('PUT /retention', { body: { ...body, password: PASSWORD } });
    await admin.on('PUT /people/:id/archived', zelda, { archived: true });

    expect(await after(school, 30, 'notes')).toEqual([1]);
    expect(await after(school, 91, 'notes', 'passkeys')).toEqual([0, 1]);

    await after(school, 94);
    expect(JSON.stringify(await everything(context))).not.toMatch(TRACES);
    expect((await admin.call('GET /people')).total).toBe(4);
    expect((await admin.call('POST /ledger/verify')).valid).toBe(true);
  });
});
