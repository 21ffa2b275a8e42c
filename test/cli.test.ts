import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import https from 'node:https';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ROLES } from '#core/actor';
import { prepareLan } from '#platform/server/lan';
import { CLI, startCommand } from '#test/command';
import { everything, PASSWORD, temporaryDatabase, temporaryFolder } from '#test/server';
import { openData } from '../src/main/server/data';

const FILES = {
  'list.csv': 'Student ID,Name,Email\n007,Ana Alba,ana@example.org\n008,Bruno Bello,\n007,Ana Alba,ana@example.org\n',
  'week.csv': 'Grupo;Día;Hora;Asignatura\n9A;lunes;1;Música\n9A;nunca;1;Arte\n',
  'paper.csv': '%PDF-1.7\n',
  'times.ics':
    'BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:a\nSUMMARY:Cells\nDTSTART:20260302T090000\nDURATION:PT1H\nRRULE:FREQ=WEEKLY\nEND:VEVENT\nEND:VCALENDAR\n',
};
const ADD = 'sessions add --class BIO --start 2026-03-23T09:00 --minutes 50 --zone Europe/Madrid';

/** A folder with some files in it, in which the built command runs. No argument may hold a space. */
async function terminal() {
  const cwd = await temporaryFolder();
  const databaseUrl = await temporaryDatabase({ migrated: false });
  const options = { cwd, env: { ...process.env, ADSUM_DATA: 'data', ADSUM_DATABASE_URL: databaseUrl } };
  for (const [name, content] of Object.entries(FILES)) await writeFile(path.join(cwd, name), content);

  const adsum = (line) =>
    new Promise((resolve) => {
      execFile(process.execPath, [CLI, ...line.split(' ')], { ...options, timeout: 20_000 }, (error, stdout, stderr) =>
        resolve({ exit: error ? error.code : 0, stdout, stderr }),
      );
    });

  async function json(line) {
    const { stdout, ...rest } = await adsum(`${line} --json`);
    expect(rest).toEqual({ exit: 0, stderr: '' });

    return JSON.parse(stdout);
  }

  async function stored() {
    const context = await openData(path.join(cwd, 'data'), { databaseUrl });

    return everything(context).finally(() => context.close());
  }

  /** Starts a server, and waits for the last thing that it prints. */
  async function start(line, lastWords = /set-up#\S+\n/) {
    const { printed, stop } = await startCommand(`${line} --host 127.0.0.1 --port 0`.split(' '), lastWords, options);
    const { port } = new URL(printed.match(/is at (\S+)/)[1]);
    onTestFinished(() => stop());

    return { output: printed, port, origin: `http://127.0.0.1:${port}`, stop };
  }

  return { cwd, adsum, json, stored, start };
}

const failure = (cause) => ({ exit: 1, stdout: '', stderr: expect.stringContaining(cause) });

describe('commands', () => {
  it('import a class list into an empty folder, once', async () => {
    const { json, stored } = await terminal();

    expect(await json('import roster list.csv --class BIO --dry-run')).toMatchObject({ added: 2 });
    expect(await stored()).toMatchObject({ classes: [], people: [] });

    expect(await json('import roster list.csv --class BIO --since 2026-02-02')).toMatchObject({
      people: [
        { externalId: '007', name: 'Ana Alba', email: 'ana@example.org' },
        { externalId: '008', name: 'Bruno Bello', email: null },
      ],
      added: 2,
      updated: 0,
      skipped: [{ row: 4, reason: 'Ana Alba is already in row 2.' }],
    });
    expect(await json('import roster list.csv --class bio')).toMatchObject({ added: 0, updated: 0 });
    expect((await stored()).enrolments).toMatchObject([{ firstDay: '2026-02-02' }, { firstDay: '2026-02-02' }]);
  });

  it('plan sessions and import a timetable, all at once on an empty folder', async () => {
    const { json, stored } = await terminal();
    const weekly = `${ADD} --weekly-until 2026-03-30`;

    const [added, again, imported] = await Promise.all([
      json(weekly),
      json(weekly),
      json('import timetable times.ics --class BIO --from 2026-03-09 --to 2026-03-16 --zone America/Lima'),
    ]);

    expect(added.sessions).toMatchObject([
      { startsAt: '2026-03-23T08:00:00.000Z', endsAt: '2026-03-23T08:50:00.000Z' },
      { startsAt: '2026-03-30T07:00:00.000Z' },
    ]);
    expect(again.sessions).toEqual(added.sessions);
    expect(imported.sessions).toMatchObject([
      { startsAt: '2026-03-09T14:00:00.000Z', endsAt: '2026-03-09T15:00:00.000Z', title: 'Cells', cancelled: false },
    ]);
    expect(await stored()).toMatchObject({ sites: [{}], classes: [{}], sessions: [{}, {}, {}] });
  });

  it('import a weekly timetable, once there is a school year', async () => {
    const { adsum, json, start, stored } = await terminal();
    expect(await adsum('import week week.csv')).toMatchObject({ exit: 1, stderr: expect.stringContaining('year') });

    const { origin } = await start('serve');
    const headers = {
      authorization: `Bearer ${(await json('token create')).token}`,
      'content-type': 'application/json',
    };
    const thisYear = new Date().getFullYear();
    for (const [route, body] of Object.entries({
      'school-years': { name: 'Now', firstDay: `${thisYear}-01-01`, lastDay: `${thisYear + 1}-01-31` },
      'study-plans': { name: 'Arts' },
      shifts: { name: 'Day', periods: [{ number: 1, starts: '08:00', ends: '08:50' }] },
    }))
      await fetch(`${origin}/api/v1/${route}`, { method: 'POST', headers, body: JSON.stringify(body) });

    expect(await json('import week week.csv --dry-run')).toMatchObject({ skipped: [{ row: 3 }] });
    expect((await stored()).timetable_slots).toEqual([]);
    await json('import week week.csv');
    expect(await stored()).toMatchObject({
      home_groups: [{ name: '9A' }],
      timetable_slots: [{ weekday: 1, period: 1 }],
    });
  });

  it('write a report in each format', async () => {
    const { adsum, cwd, json } = await terminal();
    await json('import roster list.csv --class BIO');

    const [plain, csv] = await Promise.all([
      adsum('report BIO --format json'),
      adsum('report BIO --format csv'),
      json('report BIO --format xlsx --out r.xlsx'),
      json('report BIO --format pdf --out r.pdf'),
    ]);

    expect(JSON.parse(plain.stdout)).toMatchObject({
      sessions: [],
      people: [{ externalId: '007', percent: null }, {}],
    });
    expect(csv.stdout).toContain('Ana Alba');
    expect(await readFile(path.join(cwd, 'r.xlsx'), 'latin1')).toMatch(/^PK/);
    expect(await readFile(path.join(cwd, 'r.pdf'), 'latin1')).toMatch(/^%PDF/);
  });

  it('fail with exit 1 and the cause, and change nothing', async () => {
    const { adsum, json, stored } = await terminal();
    await json('token create');
    const before = await stored();
    const causes = {
      'import roster missing.csv --class BIO': 'no such file',
      'import roster paper.csv --class BIO': 'This is a PDF',
      'import roster list.csv --class BIO --since 2026-02-30': 'since',
      'import roster list.csv': '--class',
      'import timetable times.ics --class BIO': 'repeats forever',
      [`${ADD} --weekly-until 2026-03-01`]: 'before the first',
      [`${ADD} --start tomorrow`]: '--start',
      [`${ADD} --zone Mars/Olympus`]: 'time zone',
      'report NOPE': 'NOPE',
      'token create --site Elsewhere': 'Elsewhere',
    };

    const results = await Promise.all(Object.keys(causes).map((line) => adsum(`${line} --json`)));

    expect(results).toEqual(Object.values(causes).map(failure));
    expect(await stored()).toEqual(before);
  });
});

describe('serve', () => {
  function getSecurely(port, servername, ca, path) {
    return new Promise((resolve, reject) => {
      https
        .get({ host: '127.0.0.1', port, servername, ca, path, agent: false }, (response) => resolve(text(response)))
        .on('error', reject);
    });
  }

  function setUp({ origin, output }, headers) {
    const site = { name: 'School', zone: 'UTC' };
    const body = {
      secret: output.match(/set-up#(\S+)/)[1],
      givenName: 'Ada',
      familyName: '',
      username: 'ada',
      password: PASSWORD,
      site,
    };

    return fetch(`${origin}/api/v1/set-up`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  }

  it('shares its data with commands that run beside it, and stops cleanly', async () => {
    const { adsum, json, start } = await terminal();
    const { origin, port, stop } = await start('serve');
    expect((await fetch(`${origin}/healthz`)).status).toBe(200);

    const [{ token }, { sessions }, { people }] = await Promise.all([
      json('token create'),
      json(ADD),
      json('import roster list.csv --class BIO'),
    ]);
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    const mark = {
      id: randomUUID(),
      sessionId: sessions[0].id,
      personId: people[0].id,
      status: 'late',
      at: sessions[0].startsAt,
    };
    const answer = await fetch(`${origin}/api/v1/marks`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ marks: [mark] }),
    });
    expect(await answer.json()).toEqual({ results: [{ id: mark.id, outcome: 'recorded' }] });

    const report = await json('report BIO');
    expect(report.people).toMatchObject([
      { statuses: ['late'], percent: 100 },
      { statuses: [null], percent: null },
    ]);
    expect(await (await fetch(`${origin}/api/v1/classes/BIO/report`, { headers })).json()).toEqual(report);

    expect(await adsum(`serve --host 127.0.0.1 --port ${port}`)).toEqual(failure('is in use'));
    expect(await stop()).toEqual([0, null]);
  });

  it.each([
    ['serve', false],
    ['serve --behind-proxy', true],
  ])('`%s` believes a forwarded protocol: %s', async (line, isSecure) => {
    const server = await (await terminal()).start(line);

    const response = await setUp(server, { 'x-forwarded-proto': 'https' });

    expect(response.status).toBe(200);
    expect(response.headers.get('set-cookie').includes('Secure')).toBe(isSecure);
  });

  it('takes a certificate, and names what is wrong with one', async () => {
    const { adsum, cwd, start } = await terminal();
    const { cert, key, authorityPem } = await prepareLan({
      folder: path.join(cwd, 'made'),
      hostName: 'school.test',
      now: new Date(),
    });
    for (const [name, pem] of Object.entries({ cert, key, other: authorityPem }))
      await writeFile(path.join(cwd, name), pem);

    const { port } = await start('serve --cert cert --key key');
    expect(await getSecurely(port, 'school.test', authorityPem, '/healthz')).toContain('ok');

    const faults = ['--cert cert', '--cert other --key key', '--cert cert --key key --lan'];
    expect(await Promise.all(faults.map((flags) => adsum(`serve --host 127.0.0.1 --port 0 ${flags}`)))).toEqual(
      ['go together', 'do not match', 'cannot be used with'].map(failure),
    );
  });

  it('with --lan serves its own authority under a stable name, and prints a QR code', async () => {
    const { cwd, start } = await terminal();
    const { output, port } = await start('serve --lan --name school.local');
    const { authorityPem, fingerprint } = await prepareLan({ folder: path.join(cwd, 'data/lan'), now: new Date() });

    expect(await getSecurely(port, 'school.local', authorityPem, '/adsum-ca.crt')).toBe(authorityPem);
    for (const part of [`https://school.local:${port}/set-up#`, '█', fingerprint.slice(0, 47)])
      expect(output).toContain(part);
  });
});

describe('demo', () => {
  it('serves a school from a folder of its own', async () => {
    const { cwd, start } = await terminal();
    const { origin } = await start('demo', /one click/);

    expect((await (await fetch(`${origin}/api/v1/demo`)).json()).people).toHaveLength(ROLES.length);
    expect(await readdir(path.join(cwd, 'data'))).toEqual(['demo']);
  });

  it('empties no folder that it did not make', async () => {
    const { adsum, cwd } = await terminal();
    await mkdir(path.join(cwd, 'data/demo/mine'), { recursive: true });

    expect(await adsum('demo --host 127.0.0.1 --port 0')).toEqual(failure('did not make'));
    expect(await readdir(path.join(cwd, 'data/demo'))).toEqual(['mine']);
  });
});

describe('adsum site', () => {
  it('adds and lists sites, after which other commands need one named', async () => {
    const { adsum, json } = await terminal();

    const north = await json('site add North --zone Europe/London');
    expect(north).toMatchObject({ name: 'North', zone: 'Europe/London', code: expect.stringMatching(/\w{4}/) });
    expect(await adsum('site add north')).toMatchObject({ exit: 1, stderr: expect.stringContaining('Another site') });
    expect(await adsum('site add South --zone Mars')).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining('zone'),
    });
    expect((await json('site list')).sites.map(({ name }) => name)).toEqual(['Adsum', 'North']);

    expect(await adsum('token create')).toMatchObject({ exit: 1, stderr: expect.stringContaining('--site') });
    expect(await json('token create --site North')).toHaveProperty('token');
  });
});
