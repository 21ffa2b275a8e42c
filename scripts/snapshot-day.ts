// The made-up school of a release's snapshot, as the built server and command store it.
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { closeRoll, setStatus, startRoll, writeNote } from '#features/roll/domain';
import { emptyJournal } from '#platform/server/database';
import { salt } from '#test/check-in';
import { CLI, SHIFTED_CLOCK, startCommand } from '#test/command';
import { upload } from '#test/community';
import { startDevice } from '#test/device';
import { dumpDatabase } from '#test/indexed-db';
import { enrolKey } from '#test/keys';
import { fillLife } from '#test/life';
import { countRows } from '#test/releases';
import { NOW, PASSWORD, setUpSchool, visitor } from '#test/server';
import { openData } from '../src/main/server/data';

const FILE_TEXT = 'Photosynthesis, in 3 steps: luz, agua, CO₂.';

/** A signed roll with a correction and a note, and an earlier lesson that the administrator marked. */
async function takeRolls(school, { id, teacher, students, session }) {
  const [ana, bruno] = students;
  const ids = students.map((student) => student.id);
  const earlier = await school.addSession(id, { day: '2026-02-27' });
  await school.mark(earlier, ana, 'present');
  await school.mark(earlier, bruno, 'excused');

  const phone = startDevice(school, teacher, { signer: (await enrolKey(teacher)).signer('entry') });
  for (const action of [
    startRoll(ids, 'present'),
    setStatus(ana.id, 'absent'),
    setStatus(ana.id, 'late'),
    writeNote(ana.id, 'El autobús llegó tarde', salt()),
  ]) {
    await phone.act(session, action);
    await phone.sync();
  }
}

/** Takes a roll with no network, and returns the phone's store and the request that it keeps trying to send. */
async function queueRoll(school, { id, teacher, students }) {
  const ids = students.map((student) => student.id);
  const session = await school.addSession(id, { time: '08:00' });
  const signer = (await enrolKey(teacher)).signer('entry');
  let request = null;

  async function fetch(url, { method, headers, body }) {
    if (url.endsWith('/sync')) return teacher.fetch(url, { method, headers, body });

    request = { url, method, headers, body: JSON.parse(body) };
    throw new TypeError('no network');
  }

  const phone = startDevice(school, { ...teacher, fetch }, { signer });
  await phone.receive();
  await phone.act(session, startRoll(ids, 'present'));
  await phone.act(session, setStatus(ids[1], 'absent'));
  await phone.act(session, writeNote(ids[1], 'Went home', salt()));
  await phone.act(session, closeRoll(ids, 'absent'));
  await phone.send().catch((error) => request ?? Promise.reject(error));

  const statuses = { [ids[0]]: 'present', [ids[1]]: 'absent', [ids[2]]: 'present' };

  return {
    queued: { username: teacher.id, password: PASSWORD, request, sessionId: session.id, statuses },
    device: await dumpDatabase(phone.store.name),
  };
}

async function fillSchool(school) {
  const bio = await school.addClass('BIO', ['Ana Álvarez', 'Bruno Bello', 'Carla Cruz']);
  await takeRolls(school, bio);
  const zelda = await fillLife(school, bio);
  const { queued, device } = await queueRoll(school, bio);

  const fileId = await upload(bio.teacher, FILE_TEXT);
  await bio.teacher.on('POST /classes/:id/posts', bio, { text: 'For Tuesday', fileIds: [fileId] });

  const answers = {};
  for (const url of [
    '/api/v1/classes/BIO/report',
    `/api/v1/classes/${bio.id}/members`,
    `/api/v1/sessions/${bio.session.id}`,
    `/api/v1/people/${zelda.id}`,
  ]) {
    const response = await school.admin.fetch(url, {});
    if (!response.ok) throw new Error(`${url} answered ${await response.text()}`);
    answers[url] = await response.json();
  }

  const openapi = await school.admin.call('GET /openapi.json');

  return { queued, device, openapi, answers, file: { url: `/api/v1/files/${fileId}`, text: FILE_TEXT } };
}

/** Fills the folder `data`, writes its backup and its ledger into `out`, and returns the snapshot's JSON by name. */
export async function liveThroughADay(data: string, out: string): Promise<Record<string, unknown>> {
  const shift = Date.parse(NOW) - Date.now();
  const now = () => new Date(Date.now() + shift).toISOString();
  // None of the shell's settings, which may name a real database or mail server.
  const env = { ADSUM_DATA: data, CLOCK_SHIFT_FILE: `${data}.clock`, NODE_OPTIONS: `--import ${SHIFTED_CLOCK}` };
  await writeFile(env.CLOCK_SHIFT_FILE, String(shift));

  async function adsum(...args: string[]) {
    return JSON.parse((await promisify(execFile)(process.execPath, [CLI, ...args, '--json'], { env })).stdout);
  }

  const flags = ['--host', '127.0.0.1', '--port', '0', '--backup-hours', '0'];
  const { origin, stop } = await startCommand(['serve', ...flags], /set-up#/, { env });
  const context = await openData(data, { databaseUrl: null, now });

  try {
    const clock = Object.defineProperty({}, 'now', { get: now });
    const school = await setUpSchool({ context, clock, visitor: (headers) => visitor(origin, headers) });
    const { queued, device, openapi, ...shown } = await fillSchool(school);
    await stop();

    const { token } = await adsum('token', 'create');
    const ledger = await adsum('ledger', 'export', '--out', path.join(out, 'ledger.jsonl'));
    const { signedEntries } = await adsum('verify');
    const rows = await countRows(context);
    await adsum('backup', path.join(out, 'data.backup'));
    await emptyJournal(context.db);

    const administrator = { username: 'ada', password: PASSWORD, token };

    return {
      openapi,
      queued,
      device,
      expected: { madeAt: now(), administrator, ledger: { ...ledger, signedEntries }, ...shown, rows },
    };
  } finally {
    await stop();
    await context.close();
  }
}
