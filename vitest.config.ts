import { existsSync, statfsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const MEMORY_FOLDER = '/dev/shm';
const NEEDED_BYTES = 2 ** 31;

// Every commit is still flushed, which in memory takes no time. A container may have too little room there.
if (existsSync(MEMORY_FOLDER)) {
  const { bavail, bsize } = statfsSync(MEMORY_FOLDER);
  if (bavail * bsize >= NEEDED_BYTES) process.env.TMPDIR ??= MEMORY_FOLDER;
}

export default defineConfig({
  test: {
    alias: { '@node-rs/argon2': fileURLToPath(new URL('test/support/argon2.ts', import.meta.url)) },
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/*.postgres.test.ts'],
    // A shell may point at a real database.
    env: { ADSUM_DATABASE_URL: '' },
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    // Loading the server anew for each file would take longer than most files' tests.
    isolate: false,
    // The default of a second is too short on a busy machine. A poll still ends as soon as it holds.
    expect: { poll: { timeout: 15_000 } },
    testTimeout: 30_000,
    hookTimeout: 30_000,
  },
});
