// Installs what is missing and builds what is stale. It runs before anything is installed, so it uses only Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const STAMP = 'dist/.sources';
const OLDEST_NODE = [20, 19];

function run(command, args) {
  // Only warnings and errors are shown, which leaves standard output to `npm pack` and the like.
  const shell = process.platform === 'win32' && command === 'npm';
  const { status } = spawnSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'], shell });

  if (status !== 0) process.exit(status ?? 1);
}

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');

  return Object.entries(packagesIn('package-lock.json')).every(
    ([name, { version, optional }]) => !name || optional || installed[name]?.version === version,
  );
}

function hashOfSources() {
  const sources = readdirSync('src', { recursive: true }).map((name) => `src/${name}`);
  const files = [...sources, 'package.json', 'package-lock.json', 'vite.config.ts', 'scripts/first-load.ts'].sort();
  const hash = createHash('sha256');

  for (const file of files.filter((name) => !name.endsWith('.test.ts') && statSync(name).isFile())) {
    hash.update(file).update(readFileSync(file));
  }

  return hash.digest('hex');
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < OLDEST_NODE[0] || (major === OLDEST_NODE[0] && minor < OLDEST_NODE[1])) {
  console.error(`Adsum needs Node ${OLDEST_NODE.join('.')} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

process.chdir(ROOT);

// The flags undo what an outer `npm install --global` or `npm pack --dry-run` passes down.
const OWN_SETTINGS = ['--include=dev', '--global=false', '--dry-run=false', '--prefix=.'];
if (!isInstalled()) {
  console.error('Installing what Adsum needs…');
  run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund', ...OWN_SETTINGS]);
}

const sources = hashOfSources();
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sources) {
  console.error('Building Adsum…');
  for (const mode of ['server', 'app']) {
    run(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--mode', mode, '--logLevel', 'warn']);
  }
  writeFileSync(STAMP, sources);
}
