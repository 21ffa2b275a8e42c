import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CLI } from './command';
import { expect, ZONE } from './journey';

// What a journey has the school's office do in the demo, where that is not what the journey shows.

export async function call(page, route, data) {
  const [method, url] = route.split(' ');
  const response = await page.request.fetch(`/api/v1${url}`, { method, data });
  expect(response.status(), await response.text()).toBe(200);

  return response.json();
}

/** A session in the music room, which begins with the minute that `at` lies in. */
export async function addRehearsal(admin, classId, minutes, at = Date.now()) {
  const [day, time] = new Date(at).toLocaleString('sv', { timeZone: ZONE }).split(' ');
  const rehearsal = { day, time: time.slice(0, 5), minutes, room: 'Music room' };

  return (await call(admin, `POST /classes/${classId}/sessions`, rehearsal)).sessions[0];
}

/** A class of these people, which Marta teaches, with one session. */
export async function addChoir(admin, people, minutes, at) {
  const [marta] = (await call(admin, 'GET /people?search=Marta')).people;
  const { id } = await call(admin, 'POST /classes', { code: 'CHOIR', name: 'Choir', teacherIds: [marta.id] });

  await call(
    admin,
    `POST /classes/${id}/roster`,
    Buffer.from(['Student ID,Name', ...people.map(({ number, name }) => `${number},${name}`)].join('\n')),
  );

  return { id, session: await addRehearsal(admin, id, minutes, at) };
}

/** Runs a command on the demo's data. */
export function adsum(world, ...args) {
  return JSON.parse(execFileSync(process.execPath, [CLI, ...args, '--data', path.join(world.data, 'demo'), '--json']));
}

/** The choir's statuses, and the records of an export of the ledger that has been verified. */
export function checkRecords(world) {
  const file = path.join(world.folder, 'ledger.jsonl');

  adsum(world, 'ledger', 'export', '--out', file);
  expect(adsum(world, 'verify', file).valid).toBe(true);

  return {
    statuses: adsum(world, 'report', 'CHOIR', '--format', 'json').people.map(({ statuses }) => statuses[0]),
    records: readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line)),
  };
}
