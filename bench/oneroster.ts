// What importing 20,000 students does to marks that arrive meanwhile. See docs/integrations.md.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, startCommand } from '#test/command';
import { bundle, HILL, largeSchool } from '#test/oneroster';
import { percentile, timed } from './load';

const folder = mkdtempSync(path.join(tmpdir(), 'adsum-bench-'));
const env = { ...process.env, ADSUM_DATA: folder, ADSUM_DATABASE_URL: '' };
const adsum = (line) =>
  JSON.parse(execFileSync(process.execPath, [CLI, ...line.split(' '), '--json'], { env, encoding: 'utf8' }));
const { token } = adsum('token create');
const server = await startCommand(
  ['serve', '--host', '127.0.0.1', '--port', '0', '--backup-hours', '0'],
  /is at \S+\n/,
  { env },
);

async function call(route, body, type = 'application/json') {
  const response = await fetch(`${server.origin}/api/v1${route}`, {
    method: body ? 'POST' : 'GET',
    body,
    headers: { authorization: `Bearer ${token}`, 'content-type': type },
  });
  if (!response.ok) throw new Error(await response.text());

  return response.json();
}

const importZip = (zip) => call('/oneroster/imports', zip, 'application/zip');

await importZip(bundle(HILL));
const { sessions } = adsum(
  'sessions add --class GEO-1 --start 2025-03-03T09:00 --minutes 50 --weekly-until 2026-03-02',
);
const [{ id: personId }] = (await call('/classes/GEO-1/report')).people;

/** A mark every 50 ms for as long as the work lasts, whether or not the last has been answered. */
async function marksDuring(work) {
  const waits = [];
  const mark = () =>
    call(
      '/marks',
      JSON.stringify({
        marks: [
          {
            id: crypto.randomUUID(),
            sessionId: sessions[waits.length % sessions.length].id,
            personId,
            status: 'present',
            at: new Date().toISOString(),
          },
        ],
      }),
    );
  const timer = setInterval(() => waits.push(timed(mark)), 50);
  const seconds = (await timed(work)) / 1000;
  clearInterval(timer);

  return { seconds, waits: await Promise.all(waits) };
}

const crowd = largeSchool(20_000, 5);
const zip = bundle(
  Object.fromEntries(
    Object.entries(HILL).map(([name, rows]) => [name, name === 'orgs' ? rows : [...rows, ...(crowd[name] ?? [])]]),
  ),
);
const runs = {
  idle: await marksDuring(() => sleep(5000)),
  'first import': await marksDuring(() => importZip(zip)),
  'same again': await marksDuring(() => importZip(zip)),
};

console.table(
  Object.fromEntries(
    Object.entries(runs).map(([name, { seconds, waits }]) => {
      const [median, p95, longest] = [0.5, 0.95, 1].map((share) => Math.round(percentile(waits, share)));

      return [
        name,
        {
          seconds: Number(seconds.toFixed(1)),
          marks: waits.length,
          median,
          p95,
          longest,
          'median / idle': Number((percentile(waits, 0.5) / percentile(runs.idle.waits, 0.5)).toFixed(1)),
        },
      ];
    }),
  ),
);

await server.stop();
rmSync(folder, { recursive: true });
