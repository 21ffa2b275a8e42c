import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { verify } from '../../src/core/signature';
import { readPass } from '../../src/features/methods/domain/pass';
import { fuzz, mutatedBytes } from '../../test/support/fuzz';
import { readingOf } from '../src/ndef';

const SOURCES = '../android/app/src/main/java/org/adsum/app';
const SELECT_APPLICATION = '00a4040007d276000085010100';
const SELECT_CONTAINER = '00a4000c02e103';
const SELECT_NDEF = '00a4000c02e104';

const keyId = randomUUID();
const keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const publicKey = keys.publicKey.export({ type: 'spki', format: 'der' }).toString('base64url');
const classes = mkdtempSync(path.join(tmpdir(), 'adsum-tag-'));
let java: ChildProcess;
let answers: AsyncIterator<string>;

async function ask(line) {
  java.stdin.write(`${line}\n`);
  const { done, value } = await answers.next();
  if (done) throw new Error(`The tag crashed at "${line}".`);

  return value;
}

async function send(command) {
  const answer = await ask(`apdu ${command}`);
  expect(answer.slice(-4), command).toBe('9000');

  return Buffer.from(answer.slice(0, -4), 'hex');
}

const hex = (number, digits) => number.toString(16).padStart(digits, '0');

async function read(offset, length, step) {
  const pieces = [];
  for (let at = 0; at < length; at += step)
    pieces.push(await send(`00b0${hex(offset + at, 4)}${hex(Math.min(step, length - at), 2)}`));

  return Buffer.concat(pieces);
}

/** As a standard reader goes about it, knowing only the application's id and the container's. */
async function readText(longestRead = 255) {
  await send(SELECT_APPLICATION);
  await send(SELECT_CONTAINER);
  const container = await read(0, 15, longestRead);
  const step = Math.min(longestRead, container.readUInt16BE(3));

  await send(`00a4000c02${container.toString('hex', 9, 11)}`);
  const length = (await read(0, 2, step)).readUInt16BE();
  expect(length + 2).toBeLessThanOrEqual(container.readUInt16BE(11));

  const [header, typeLength, payloadLength, type, ...payload] = await read(2, length, step);
  expect([header, typeLength, payloadLength]).toEqual([0xd1, 1, payload.length]);

  return readingOf({ ndefMessage: [{ tnf: header & 7, type: [type], id: [], payload }] }).text;
}

const isGenuine = ({ signedText, signature }) => verify(publicKey, { purpose: 'pass', text: signedText, signature });

beforeAll(() => {
  const files = [`${SOURCES}/Type4Tag.java`, `${SOURCES}/Pass.java`, 'TagHost.java'];
  const privateKey = keys.privateKey.export({ type: 'pkcs8', format: 'der' }).toString('hex');

  execFileSync('javac', ['-d', classes, ...files], { cwd: import.meta.dirname });
  java = spawn('java', ['-cp', classes, 'org.adsum.app.TagHost', keyId, privateKey], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  answers = createInterface(java.stdout)[Symbol.asyncIterator]();
});

beforeEach(async () => {
  await ask('leave');
  await ask('offer true');
  await ask(`clock ${Date.parse('2026-03-02T09:00:07.900Z')}`);
});

afterAll(() => {
  java?.stdin.end();
  rmSync(classes, { recursive: true });
});

test.each([255, 59, 15, 1])('a reader that takes %i bytes at a time gets a genuine pass', async (step) => {
  const pass = readPass(await readText(step));

  expect(pass).toMatchObject({ keyId, at: '2026-03-02T09:00:07.000Z', position: undefined });
  expect(await isGenuine(pass)).toBe(true);
  expect(await isGenuine({ ...pass, signedText: pass.signedText.replace(/7\|$/, '8|') })).toBe(false);
});

test('the container describes a read-only tag of version 2.0', async () => {
  await send(SELECT_APPLICATION);
  await send(SELECT_CONTAINER);

  expect((await send('00b0000000')).toString('hex')).toMatch(/^000f2000ff00ff0406e104.{4}00ff$/);
});

test('a pass holds for one tap, and the next tap gets a fresh one', async () => {
  const first = await readText();
  await ask(`clock ${Date.parse('2026-03-02T10:00:00Z')}`);
  expect(await readText()).toBe(first);

  await ask('leave');
  expect(await ask('apdu 00b0000002')).toBe('6986');
  expect(readPass(await readText()).at).toBe('2026-03-02T10:00:00.000Z');
});

test('there is no tag while no pass is offered', async () => {
  await ask('offer false');

  expect(await ask(`apdu ${SELECT_APPLICATION}`)).toBe('6a82');
  expect(await ask(`apdu ${SELECT_NDEF}`)).toBe('6a82');
});

test.each([
  ['nothing', '', '6700'],
  ['half a header', '00a4', '6700'],
  ['a selection without a name', '00a40400', '6700'],
  ['a name that is cut short', '00a4040007d276', '6700'],
  ['a file id of one byte', '00a4000c01e1', '6700'],
  ['a read without a length', '00b00000', '6700'],
  ['another application', '00a4040007a000000003101000', '6a82'],
  ['another file', '00a4000c02e105', '6a82'],
  ['selection by path', '00a4080c02e104', '6a86'],
  ['a read beyond the end', '00b0100001', '6b00'],
  ['a write', '00d60000020000', '6982'],
  ['an unknown instruction', '00ca000000', '6d00'],
  ['another class', '9060000000', '6e00'],
])('%s is refused, and the tag reads on', async (_name, command, status) => {
  await send(SELECT_APPLICATION);
  await send(SELECT_NDEF);
  const whole = await send('00b0000000');

  expect(await ask(`apdu ${command}`)).toBe(status);
  expect(await send('00b0000000')).toEqual(whole);
});

test('any command gets a status word, and leaves the pass as it was', async () => {
  const commands = [SELECT_APPLICATION, SELECT_CONTAINER, SELECT_NDEF, '00b0000000', '00b000020f'];
  const pass = await readText();

  await fuzz({
    inputs: mutatedBytes(commands.map((command) => Buffer.from(command, 'hex'))),
    async parse(command) {
      const answer = await ask(`apdu ${command.toString('hex')}`);

      return /^6[\da-f]{3}$/.test(answer) ? undefined : answer;
    },
    check: (answer) => expect(answer).toMatch(/^([\da-f]{2}){0,256}9000$/),
  });

  expect(await readText()).toBe(pass);
});

test('short and padded numbers of a DER signature come out as 32 bytes each', async () => {
  const [short, high] = ['7f'.repeat(30), 'ee'.repeat(32)];

  expect(await ask(`raw 3043021e${short}022100${high}`)).toBe(`0000${short}${high}`);
  expect(await ask(`raw 3043022100${high}021e${short}`)).toBe(`${high}0000${short}`);
});
