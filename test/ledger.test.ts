import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { canonicalJson } from '#core/canonical';
import { sha256Hex } from '#core/hash';
import { KEY_TYPE, publicKeyText, sign } from '#core/signature';
import { hashRecord } from '#features/ledger/domain';
import { append, beginEpoch } from '#features/ledger/server';
import { verifyFile } from '#features/proofs/server';
import { commandLineActor } from '#features/sites/server';
import { CLI } from '#test/command';
import { alterations, CUT_OFF_CARLA, MAKE_ANA_ABSENT, markedSchool } from '#test/ledger';
import { NOW, temporaryFolder } from '#test/server';

const codes = ({ problems }) => problems.map(({ code }) => code);
const verifyText = (text, key) => verifyFile(Readable.from([Buffer.from(text)]), key);
const verifyLines = (lines) => verifyText(lines.join('\n'));

describe('an exported ledger', () => {
  it('is readable, names nobody, and verifies however it was saved', async () => {
    const lines = await (await markedSchool()).exported();
    const text = `${lines.join('\n')}\n`;
    const verification = await verifyText(text);

    expect(JSON.parse(lines[1])).toMatchObject({ position: 1, statement: { status: 'late' }, vouchedBy: 'server' });
    expect(text).not.toMatch(/Bruno|Bello|Admin/);
    expect(verification).toMatchObject({ valid: true, entries: 3, problems: [] });

    const windows = `\ufeff${text.replaceAll('\n', '\r\n')}\r\n`;
    for (const saved of [windows, Buffer.from(windows, 'utf16le'), text.replaceAll('":', '": ')])
      expect(await verifyText(saved)).toEqual(verification);
    expect(await verifyFile(Readable.from([...Buffer.from(windows)].map((byte) => Buffer.of(byte))))).toEqual(
      verification,
    );
  });

  it('fails on any change to any field, and names the line', async () => {
    const lines = await (await markedSchool()).exported();

    for (const [index, line] of lines.entries()) {
      for (const altered of [...alterations(JSON.parse(line))].map((value) => JSON.stringify(value))) {
        const { valid, problems } = await verifyLines(lines.with(index, altered));

        expect([valid, problems[0]?.detail], altered).toEqual([false, expect.stringContaining(`ine ${index + 1}`)]);
      }
    }
  });

  it('fails on entries that were removed, added, moved or cut off', async () => {
    const [a, b, c, end] = await (await markedSchool()).exported();
    const rehashed = (line, changes) => {
      const { hash: _, ...record } = { ...JSON.parse(line), ...changes };
      return JSON.stringify({ ...record, hash: hashRecord(record) });
    };
    const oddClose = { id: 'x', kind: 'close', at: NOW, seal: [{ toString: 1 }] };
    const spareBitsSet = end.replace(/(.)"}}$/, (_, last) => `${String.fromCharCode(last.charCodeAt(0) + 1)}"}}`);

    for (const [lines, code] of [
      [[b, c, end], 'entry-out-of-place'],
      [[a, c, b, end], 'entry-out-of-place'],
      [[a, b, b, c, end], 'entry-out-of-place'],
      [[a, b, end], 'checkpoint-size-differs'],
      [[a, b, c, rehashed(c, { position: 3 }), end], 'checkpoint-size-differs'],
      [[a, rehashed(b, { flags: ['stale'] }), c, end], 'checkpoint-root-differs'],
      [[a, b.replace('"status"', '"status":"present","status"'), c, end], 'line-unreadable'],
      [[a, b.replace('"status"', '"x":1e999,"status"'), c, end], 'line-unreadable'],
      [[a, b.replace('"late"', `${'['.repeat(3000)}${']'.repeat(3000)}`), c, end], 'line-unreadable'],
      [[a, rehashed(b, { statement: oddClose }), c, end], 'checkpoint-root-differs'],
      [[a, b, c, spareBitsSet], 'checkpoint-forged'],
      [[a, b, c], 'checkpoint-missing'],
      [[a, b.slice(0, 90)], 'line-unreadable'],
      [[a, b, c, end, end], 'line-after-checkpoint'],
      [['', ' '], 'ledger-file-empty'],
      [['Name,Status', 'Ana,present'], 'not-a-ledger'],
      [['x'.repeat(2 ** 24 + 1)], 'line-too-long'],
    ])
      expect(codes(await verifyLines(lines))[0]).toBe(code);
  });
});

describe("devices' signatures", () => {
  const [EARLIER, LATER] = ['2026-03-02T08:00:00.000Z', '2026-03-02T09:00:00.000Z'];

  /** Writes straight to the log, as a server that skipped its own checks would. */
  async function signingSchool() {
    const school = await markedSchool();
    const { teacher, session, site, context } = school;

    async function write(said, { key, actorId = teacher.id, signedText } = {}) {
      const full = { id: randomUUID(), at: school.clock.now, ...said };
      const statement = canonicalJson(full);
      const { id, kind, sessionId = null, personId = sessionId ? null : teacher.id } = full;
      const signed = key && { keyId: key.id, signature: await sign(key.privateKey, 'entry', signedText ?? statement) };

      await append(context, { kind: 'person', id: actorId, site }, [
        { id, kind, statement, sessionId, personId, classId: sessionId && school.id, ...signed },
      ]);
    }

    const newKey = async () => ({ id: randomUUID(), ...(await crypto.subtle.generateKey(KEY_TYPE, false, ['sign'])) });

    async function enrol(previous, endorser = previous) {
      const key = await newKey();
      const publicKey = await publicKeyText(key.publicKey);
      const endorsement = endorser ? await sign(endorser.privateKey, 'key', publicKey) : null;
      const chain = { previousKeyId: previous?.id ?? null, endorsement };
      await write({ id: key.id, kind: 'key', deviceId: 'phone', personId: teacher.id, publicKey, ...chain });

      return key;
    }

    return {
      ...school,
      newKey,
      enrol,
      write,
      revoke: (at) => write({ kind: 'revoke', deviceId: 'phone', at }),
      say: (options, at = school.clock.now) =>
        write({ kind: 'void', sessionId: session.id, supersedes: [], at }, options),
    };
  }

  it('hold through a rotation, and for entries made before a revocation', async () => {
    const { enrol, say, revoke, check, exported, clock } = await signingSchool();
    const first = await enrol();
    const second = await enrol(first);
    await say({ key: first });
    await say({ key: second }, LATER);
    await revoke(NOW);
    clock.now = LATER;
    await say({ key: second }, EARLIER);

    expect(await check()).toMatchObject({ valid: true, entries: 9, signedEntries: 3 });
    expect(await verifyLines(await exported())).toEqual(await check());
  });

  it.each([
    ['entry-signature-wrong', ({ say }, key) => say({ key, signedText: 'something else' })],
    ['entry-key-unknown', async ({ say, newKey }) => say({ key: await newKey() })],
    ['entry-key-foreign', ({ say, students }, key) => say({ key, actorId: students[0].id })],
    ['entry-key-revoked', ({ say, revoke }, key) => revoke(NOW).then(() => say({ key }))],
    ['entry-key-revoked', ({ say, revoke }, key) => say({ key }).then(() => revoke(EARLIER))],
    ['key-chain-broken', async ({ enrol, newKey }, key) => enrol(key, await newKey())],
    ['key-chain-broken', ({ enrol }, key) => enrol(key, null)],
  ])('fail with %s (%#)', async (code, misbehave) => {
    const school = await signingSchool();
    await misbehave(school, await school.enrol());

    expect(codes(await school.check())).toEqual([code]);
    expect(codes(await verifyLines(await school.exported()))).toEqual([code]);
  });

  it('warn of sealed marks that the log lacks, but not of those that came after the close', async () => {
    const { write, session, stored, exported } = await signingSchool();
    const [{ statement }] = await stored('entries');
    const late = { ...JSON.parse(statement), id: randomUUID() };
    const seal = [statement, canonicalJson(late), 'refused'].map(sha256Hex);
    await write({ kind: 'close', sessionId: session.id, supersedes: [], seal });
    await write(late);

    expect(await verifyLines(await exported())).toMatchObject({
      valid: true,
      unmatchedSeals: 1,
      warnings: [{ code: 'seals-unmatched' }],
    });
  });
});

describe('the live check', () => {
  it.each([
    ['entry-changed', MAKE_ANA_ABSENT],
    ['entry-changed', "update entries set statement = '{' where position = 1"],
    ['entry-changed', 'update entries set person_id = null where position = 1'],
    ['entry-out-of-place', 'delete from entries where position = 1'],
    ['status-differs', "update statuses set status = 'present' where status = 'absent'"],
    ['status-differs', "delete from statuses where status = 'late'"],
    ['status-differs', CUT_OFF_CARLA],
    ['roll-differs', "update sessions set roll = 'closed'"],
    ['roll-differs', 'update sessions set held = 0'],
  ])('finds %s before any checkpoint, after: %s', async (code, change) => {
    const { tamper, check, stored } = await markedSchool();
    await tamper(change);

    expect(await check()).toMatchObject({ valid: false, problems: [{ code }] });
    expect(await stored('checkpoints')).toEqual([]);
  });

  it.each([
    ['checkpoint-root-differs', MAKE_ANA_ABSENT],
    ['checkpoint-size-differs', CUT_OFF_CARLA],
    ['checkpoint-forged', "update checkpoints set time = '2026-01-01T00:00:00.000Z'"],
    ['tree-damaged', "update tree_nodes set hash = 'f'"],
  ])('finds %s after a checkpoint, though the hashes were redone', async (code, change) => {
    const { tamper, rehash, check } = await markedSchool();
    expect((await check()).valid).toBe(true);
    await tamper(change);
    await rehash();

    expect(codes(await check())).toEqual([code]);
  });
});

it('finds an epoch that changed with no entry to explain it', async () => {
  const { check, tamper, exported, context } = await markedSchool();
  await check();
  await beginEpoch(context, await commandLineActor(context), NOW);
  expect(await check()).toMatchObject({ valid: true, restores: [{ at: NOW, backupAt: NOW, position: 3 }] });

  await tamper("update sites set epoch = 'new'");

  expect(codes(await check())).toEqual(['epoch-unexplained']);
  expect(codes(await verifyLines(await exported()))).toEqual(['epoch-unexplained']);
});

describe('the commands', () => {
  async function terminal(databaseUrl = '') {
    const cwd = await temporaryFolder();
    const options = { cwd, env: { ...process.env, ADSUM_DATABASE_URL: databaseUrl }, timeout: 20_000 };
    const adsum = (...args) =>
      new Promise((resolve) => {
        execFile(process.execPath, [CLI, ...args, '--json'], options, (error, stdout, stderr) =>
          resolve({ exit: error ? error.code : 0, json: stdout && JSON.parse(stdout), stderr }),
        );
      });

    return { cwd, adsum };
  }

  it('export and verify an empty ledger, pin its key, and make no data folder for a file', async () => {
    const { cwd, adsum } = await terminal();
    const { fingerprint } = (await adsum('ledger', 'export', '--out', 'log.jsonl', '--data', 'data')).json;
    await writeFile(path.join(cwd, 'empty.jsonl'), '');

    expect(await adsum('verify', 'log.jsonl', '--key', fingerprint.toUpperCase())).toMatchObject({
      exit: 0,
      json: { valid: true, entries: 0, fingerprint },
      stderr: '',
    });
    expect(await adsum('verify', 'log.jsonl', '--key', '0'.repeat(64))).toMatchObject({
      exit: 1,
      json: { valid: false, problems: [{ code: 'key-differs' }] },
      stderr: expect.stringContaining(fingerprint),
    });
    expect(await adsum('verify', 'empty.jsonl')).toMatchObject({ exit: 1, stderr: 'adsum: The file is empty.\n' });
    expect(await adsum('verify', 'none')).toMatchObject({ exit: 1, stderr: expect.stringContaining('no such file') });
    expect((await readdir(cwd)).sort()).toEqual(['data', 'empty.jsonl', 'log.jsonl']);
  });

  it('verify and export while the server is writing', async () => {
    const { folder, databaseUrl, session, students, mark, clock } = await markedSchool();
    const { adsum } = await terminal(databaseUrl);
    let isDone = false;

    const commands = Promise.all([
      adsum('verify', '--data', folder),
      adsum('ledger', 'export', '--out', 'log.jsonl', '--data', folder).then(() => adsum('verify', 'log.jsonl')),
    ]).finally(() => {
      isDone = true;
    });
    for (let turn = 1; !isDone; turn++) {
      clock.now = new Date(Date.parse(NOW) + turn).toISOString();
      await mark(session, students[0], turn % 2 ? 'late' : 'present');
    }

    for (const { json, stderr } of await commands) {
      expect([json.valid, stderr]).toEqual([true, '']);
      expect(json.entries).toBeGreaterThan(3);
    }
  });
});
