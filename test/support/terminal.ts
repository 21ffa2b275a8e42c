import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect } from 'vitest';
import { CLI, SHIFTED_CLOCK } from './command';
import { temporaryDatabase, temporaryFolder } from './server';

/** What a command that failed for this cause gives. */
export const failure = (cause) => ({ exit: 1, stdout: '', stderr: expect.stringContaining(cause) });

/** An installation that nothing has opened yet. */
export async function emptyInstallation() {
  return {
    folder: path.join(await temporaryFolder(), 'data'),
    databaseUrl: await temporaryDatabase({ migrated: false }),
  };
}

/** Runs the built command on an installation's data, and by its clock if it has one. */
export async function terminalAt({ folder, databaseUrl = '', clock }) {
  const cwd = await temporaryFolder();
  const env = { ...process.env, ADSUM_DATA: folder, ADSUM_DATABASE_URL: databaseUrl };
  if (clock)
    Object.assign(env, { CLOCK_SHIFT_FILE: path.join(cwd, 'clock'), NODE_OPTIONS: `--import ${SHIFTED_CLOCK}` });

  async function adsum(...args) {
    if (clock) await writeFile(env.CLOCK_SHIFT_FILE, String(Date.parse(clock.now) - Date.now()));

    return new Promise((resolve) => {
      execFile(process.execPath, [CLI, ...args], { cwd, env, timeout: 25_000 }, (error, stdout, stderr) =>
        resolve({ exit: error ? error.code : 0, stdout, stderr }),
      );
    });
  }

  async function json(...args) {
    const { stdout, ...rest } = await adsum(...args, '--json');
    expect(rest).toEqual({ exit: 0, stderr: '' });

    return JSON.parse(stdout);
  }

  return { cwd, env, adsum, json, file: (name) => path.join(cwd, name) };
}
