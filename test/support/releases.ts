import { readdirSync, readFileSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { unzipSync, zipSync } from 'fflate';
import { everything } from './server';

export const RELEASES = fileURLToPath(new URL('../releases', import.meta.url));

/** What `npm run snapshot` kept of each version. */
export function releases() {
  const folders = readdirSync(RELEASES, { withFileTypes: true }).filter((entry) => entry.isDirectory());

  return folders.map(({ name: version }) => {
    const file = (name) => path.join(RELEASES, version, name);

    return { version, file, json: (name) => JSON.parse(readFileSync(file(name), 'utf8')) };
  });
}

export async function packFolder(folder, zip) {
  const files = {};
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    if (entry.isFile() && !entry.name.endsWith('-shm'))
      files[path.relative(folder, file).replaceAll(path.sep, '/')] = await readFile(file);
  }

  await writeFile(zip, zipSync(files, { level: 9 }));
}

export async function unpackFolder(zip, folder) {
  for (const [name, bytes] of Object.entries(unzipSync(await readFile(zip)))) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), bytes);
  }
}

/** By table, for those that have any. */
export async function countRows(context) {
  const counts = Object.entries(await everything(context)).map(([table, rows]) => [table, rows.length]);

  return Object.fromEntries(counts.filter(([, count]) => count > 0));
}
