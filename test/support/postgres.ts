import { execFile, execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { chown, mkdtemp, rm, writeFile } from 'node:fs/promises';
import net from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import pg from 'pg';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';
const NOT_DURABLE = { fsync: 'off', synchronous_commit: 'off', full_page_writes: 'off' };

function findPrograms() {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS).sort((a, b) => b - a) : [];
  const folder = [
    ...versions.map((version) => path.join(DEBIAN_VERSIONS, version, 'bin')),
    ...(process.env.PATH ?? '').split(path.delimiter),
  ].find((candidate) => existsSync(path.join(candidate, 'initdb')));
  if (!folder) throw new Error('PostgreSQL is not installed. On Debian: apt-get install postgresql');

  return folder;
}

/** PostgreSQL refuses to run as root. */
function ordinaryUser() {
  if (process.getuid?.() !== 0) return {};

  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));

  return { uid, gid };
}

async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  return port;
}

/** Runs one statement on a connection of its own, and returns the rows. */
export async function runSql(url, statement) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();

  return (await client.query(statement).finally(() => client.end())).rows;
}

const nameIn = (url) => new URL(url).pathname.slice(1);

/** Makes a database in the cluster at `url`, empty or a copy of the one at `template`, and returns its URL. */
export async function createDatabase(url, template) {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  // Copying the files takes half as long as logging each page.
  await runSql(url, `create database ${name} template ${template ? nameIn(template) : 'template0'} strategy file_copy`);

  return new URL(name, url).href;
}

export async function dropDatabase(url) {
  await runSql(new URL('postgres', url).href, `drop database ${nameIn(url)} with (force)`);
}

/**
 * A throw-away cluster on a free port of the loopback address. `url` is that of an empty database in it. `crash` ends
 * it without warning, `restart` brings it back on the same port, and `stop` removes it.
 */
export async function startCluster({ durable = false } = {}) {
  const programs = findPrograms();
  const user = ordinaryUser();
  const folder = await mkdtemp(path.join(tmpdir(), 'adsum-postgres-'));
  const options = { ...user, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } };
  const password = randomUUID();

  if (user.uid) await chown(folder, user.uid, user.gid);
  await writeFile(path.join(folder, 'password'), password);
  if (user.uid) await chown(path.join(folder, 'password'), user.uid, user.gid);

  // A language's order, as real clusters have, so that a query which depends on the locale fails here too.
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en'];
  const access = ['--username=adsum', '--pwfile=password', '--auth=scram-sha-256'];
  await promisify(execFile)(path.join(programs, 'initdb'), ['-D', 'data', '--no-sync', ...locale, ...access], options);

  const port = await freePort();
  const maintenanceUrl = `postgres://adsum:${password}@127.0.0.1:${port}/postgres`;
  const settings = { port, listen_addresses: '127.0.0.1', unix_socket_directories: '', ...(!durable && NOT_DURABLE) };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  let server = null;
  let exited = null;
  const quit = () => server.kill('SIGQUIT');

  async function restart() {
    server = spawn(path.join(programs, 'postgres'), ['-D', 'data', ...flags], {
      ...options,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    exited = once(server, 'exit');
    process.once('exit', quit);

    let log = '';
    server.stderr.on('data', (text) => {
      log = (log + text).slice(-4000);
    });

    while (!log.includes('ready to accept connections')) {
      if (server.exitCode !== null || server.signalCode) throw new Error(`PostgreSQL did not start:\n${log}`);
      await setTimeout(20);
    }
  }

  async function crash() {
    process.off('exit', quit);
    quit();
    await exited;
  }

  await restart();

  return {
    url: await createDatabase(maintenanceUrl),
    createDatabase: (template) => createDatabase(maintenanceUrl, template),
    crash,
    restart,
    async stop() {
      await crash();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
