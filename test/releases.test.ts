import { describe, expect, it } from 'vitest';
import { addMinutes } from '#core/time';
import { breaksBetween } from '#test/api-breaks';
import { startDevice } from '#test/device';
import { loadDatabase } from '#test/indexed-db';
import { countRows, releases, unpackFolder } from '#test/releases';
import { startServer, temporaryFolder } from '#test/server';
import { emptyInstallation, terminalAt } from '#test/terminal';
import { version as thisVersion } from '../package.json';

async function signIn(server, { username, password }) {
  const client = server.visitor();
  await client.call('POST /login', { body: { username, password } });

  return client;
}

async function statusesIn(client, sessionId) {
  const { sessions, people } = await client.call('GET /classes/:code/report', { params: { code: 'BIO' } });
  const column = sessions.findIndex(({ id }) => id === sessionId);

  return Object.fromEntries(people.map((one) => [one.id, one.statuses[column]]));
}

it('keeps a snapshot of this version', () => {
  expect(releases().map(({ version }) => version)).toContain(thisVersion);
});

describe.each(releases())('what $version left', ({ file, json }) => {
  const { madeAt, administrator, answers, file: stored, ledger, rows } = json('expected.json');
  // The snapshot's own day, whatever today is.
  const now = addMinutes(madeAt, 1);

  async function openFolder() {
    const folder = await temporaryFolder();
    await unpackFolder(file('data.zip'), folder);

    return startServer({ folder, databaseUrl: '', now });
  }

  async function restoreBackup() {
    const installation = await emptyInstallation();
    await (await terminalAt({ ...installation, clock: { now: madeAt } })).json('restore', file('data.backup'));

    return startServer({ ...installation, now });
  }

  describe.each([
    ['its data folder', openFolder, {}],
    // A restore adds the entry of its epoch, and leaves the jobs of the installation as they are.
    ['its backup', restoreBackup, { addedEntries: 1, notCarried: 'jobs' }],
  ])('%s', (_what, open, { addedEntries = 0, notCarried }) => {
    it('opens with every row, its accounts, its answers, its file and a valid ledger', async () => {
      const server = await open();
      const found = await countRows(server.context);
      const shrunk = Object.keys(rows).filter((table) => table !== notCarried && (found[table] ?? 0) < rows[table]);
      expect(shrunk).toEqual([]);

      const admin = await signIn(server, administrator);
      const program = server.visitor({ authorization: `Bearer ${administrator.token}` });
      for (const [url, answer] of Object.entries(answers))
        expect(await (await admin.fetch(url)).json(), url).toMatchObject(answer);

      expect(await (await admin.fetch(stored.url)).text()).toBe(stored.text);
      expect(await program.call('POST /ledger/verify')).toMatchObject({
        ...ledger,
        entries: ledger.entries + addedEntries,
        valid: true,
      });
    });

    it('takes the signed roll that a device still had queued, once', async () => {
      const { request, sessionId, statuses, ...teacher } = json('queued.json');
      const phone = await signIn(await open(), teacher);

      for (const outcome of ['recorded', 'duplicate']) {
        const response = await phone.fetch(request.url, { ...request, body: JSON.stringify(request.body) });

        expect(await response.json()).toMatchObject({
          results: request.body.entries.map(({ id }) => ({ id, outcome })),
        });
      }

      expect(await statusesIn(phone, sessionId)).toMatchObject(statuses);
    });

    it("takes that roll from the device's own store, which opens with its class, its marks and its note", async () => {
      const { sessionId, statuses, ...teacher } = json('queued.json');
      const [server, name] = [await open(), crypto.randomUUID()];
      const client = await signIn(server, teacher);
      await loadDatabase(`adsum-${name}`, json('device.json'));

      const phone = startDevice(server, { ...client, id: teacher.username }, { name });
      const { state, standings } = await phone.roll(await phone.store.sessions.get(sessionId));
      const notes = [...standings.values()].flatMap((standing) => standing.notes.map(({ note }) => note.text));

      expect(await phone.store.classes.toArray()).toMatchObject([{ code: 'BIO' }]);
      expect(Object.fromEntries([...standings].map(([id, { status }]) => [id, status]))).toEqual(statuses);
      expect([state, notes]).toEqual(['closed', ['Went home']]);

      await phone.sync();
      expect(await phone.count('refused')).toBe(0);
      expect(await statusesIn(client, sessionId)).toMatchObject(statuses);
    });
  });

  it('its ledger export verifies, under the same key', async () => {
    const terminal = await terminalAt({ folder: await temporaryFolder(), clock: { now } });

    expect(ledger.signedEntries).toBeGreaterThan(0);
    expect(await terminal.json('verify', file('ledger.jsonl'), '--key', ledger.fingerprint)).toMatchObject({
      ...ledger,
      valid: true,
    });
  });

  it('its OpenAPI document is still honoured', async () => {
    const today = await (await startServer()).visitor().call('GET /openapi.json');

    expect(breaksBetween(json('openapi.json'), today)).toEqual([]);
  });
});
