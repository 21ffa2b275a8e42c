// Keeps what this version stores and promises in test/releases/VERSION, where test/releases.test.ts holds every later
// version to it.
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { register } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { packFolder, RELEASES } from '#test/releases';
import { version } from '../package.json';

const LINE_WIDTH = 160;
/** The app's own outbox makes the entries, and its imports reach style sheets, which Node can't load. */
const SKIP_STYLES = `export const load = (url, context, next) =>
  url.endsWith('.css') ? { format: 'module', source: 'export default {}', shortCircuit: true } : next(url, context)`;

/** JSON that breaks lines only where a value is long, since one line for each value would make 75,000. */
function fold(value: unknown, indent = ''): string {
  const flat = JSON.stringify(value);
  if (flat.length <= LINE_WIDTH || typeof value !== 'object' || value === null) return flat;

  const inner = `${indent} `;
  const lines = Object.entries(value).map(
    ([key, item]) => `${inner}${Array.isArray(value) ? '' : `${JSON.stringify(key)}: `}${fold(item, inner)}`,
  );

  return `${flat[0]}\n${lines.join(',\n')}\n${indent}${flat.at(-1)}`;
}

const destination = path.join(RELEASES, version);
if (existsSync(destination) && !process.argv.includes('--replace')) {
  console.error(`Version ${version} has a snapshot. Only while it is unreleased: npm run snapshot -- --replace`);
  process.exit(1);
}

register(`data:text/javascript,${encodeURIComponent(SKIP_STYLES)}`);
const { liveThroughADay } = await import('./snapshot-day');

const scratch = await mkdtemp(path.join(tmpdir(), 'adsum-snapshot-'));
const [data, out] = [path.join(scratch, 'data'), path.join(scratch, 'out')];

try {
  await mkdir(out);
  for (const [name, value] of Object.entries(await liveThroughADay(data, out)))
    await writeFile(path.join(out, `${name}.json`), `${fold(value)}\n`);
  await packFolder(data, path.join(out, 'data.zip'));

  await rm(destination, { recursive: true, force: true });
  await cp(out, destination, { recursive: true });
  console.log(`Wrote ${path.relative('.', destination)}.`);
} finally {
  await rm(scratch, { recursive: true, force: true });
}
