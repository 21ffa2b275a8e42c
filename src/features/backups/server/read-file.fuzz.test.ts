import { createHash } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, it } from 'vitest';
import { fuzz, mutatedBytes, mutatedLines } from '#test/fuzz';
import { lineOf } from './format';
import { readBackupFile } from './read-file';

const PARTS = [
  { kind: 'start', createdAt: '2026-03-02T09:00:00.000Z', migrations: ['sites'] },
  {
    kind: 'rows',
    table: 'people',
    columns: ['id', 'photo'],
    rows: [
      [7, Buffer.of(1)],
      ['Ana', null],
    ],
  },
  { kind: 'file', name: 'photo.jpg', bytes: Buffer.of(2) },
  { kind: 'key', name: 'host/key.pem', bytes: Buffer.of(3) },
];

const folder = await mkdtemp(path.join(tmpdir(), 'adsum-test-'));
afterAll(() => rm(folder, { recursive: true }));

function withChecksum(lines) {
  const body = lines.map((line) => `${line}\n`).join('');

  return `${body}${JSON.stringify({ kind: 'end', sha256: createHash('sha256').update(body).digest('hex') })}\n`;
}

async function read(content) {
  const [file, parts] = [path.join(folder, 'backup'), []];
  await writeFile(file, content);
  for await (const part of readBackupFile(file, { sites: {} })) parts.push(part);

  return parts;
}

it('reads from a damaged backup all that was written, or refuses it', () => {
  const whole = withChecksum(PARTS.map((part) => JSON.stringify(lineOf(part))));

  return fuzz({
    inputs: mutatedBytes([whole, gzipSync(whole)]),
    parse: read,
    check: (parts) => expect(parts).toEqual(PARTS),
    runs: 200,
  });
});

it('lets no malformed line through, even under a checksum that fits it', () =>
  fuzz({
    inputs: mutatedLines(PARTS.map(lineOf)).map(withChecksum),
    parse: read,
    check(parts) {
      expect(parts.findLastIndex(({ kind }) => kind === 'start')).toBe(0);

      for (const { name = 'none', table = 'none', columns = [], rows = [] } of parts) {
        expect(path.posix.join('/data', name)).toBe(`/data/${name}`);
        expect([table, ...columns].join('')).toMatch(/^\w+$/);
        expect(rows.filter((row) => row.length !== columns.length)).toEqual([]);
      }
    },
    runs: 200,
  }));
