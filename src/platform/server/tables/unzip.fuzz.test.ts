import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { fuzz, mutatedBytes } from '#test/fuzz';
import { unzip } from './unzip';

const FILES = { 'users.csv': 'Ana García\n'.repeat(9), 'in/classes.csv': 'BIO', 'orgs.csv': 'School' };

function archive(level) {
  const entries = Object.entries(FILES).map(([name, text]) => [name, Buffer.from(text)]);

  return zipSync(Object.fromEntries(entries), { level, mtime: '2026-03-02T09:00' });
}

it('unpacks from a damaged archive all that was packed, or refuses it', () =>
  fuzz({
    inputs: mutatedBytes([archive(0), archive(6)], ['PK\x01\x02', 'PK\x05\x06']),
    parse: unzip,
    // No checksum covers the names.
    check: (files) => expect([...files.values()].map(String)).toEqual(Object.values(FILES)),
    runs: 1000,
  }));
