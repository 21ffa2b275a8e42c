import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { unlessMissing } from '#platform/server/context';
import { isKeyName, type Part } from './parts';

// The keys with which `serve --lan` speaks HTTPS. Phones trust their authority, so they must outlast the machine.

const keyFolder = (dataFolder: string): string => path.join(dataFolder, 'lan');

export async function keyNames(dataFolder: string): Promise<string[]> {
  const folder = keyFolder(dataFolder);
  const names: string[] = [];

  for (const found of (await readdir(folder, { recursive: true }).catch(unlessMissing)) ?? []) {
    const name = found.replaceAll(path.sep, '/');
    if (isKeyName(name) && (await stat(path.join(folder, name)).catch(unlessMissing))?.isFile()) names.push(name);
  }

  return names;
}

export async function* readKeys(dataFolder: string): AsyncGenerator<Part> {
  for (const name of await keyNames(dataFolder))
    yield { kind: 'key', name, bytes: await readFile(path.join(keyFolder(dataFolder), name)) };
}

export interface StagedKeys {
  add(name: string, bytes: Uint8Array): Promise<void>;
  /** Keys that the backup lacks stay: they belong to another host name, or phones have come to trust them since. */
  install(): Promise<void>;
  discard(): Promise<void>;
}

/** Keys wait on the same disk until the database has been replaced, so that putting them in place is only a rename. */
export function stageKeys(dataFolder: string): StagedKeys {
  const stage = path.join(dataFolder, `restoring-${randomUUID()}`);
  const names: string[] = [];

  return {
    async add(name, bytes) {
      await mkdir(stage, { recursive: true, mode: 0o700 });
      await writeFile(path.join(stage, String(names.length)), bytes, { mode: 0o600, flush: true });
      names.push(name);
    },
    async install() {
      for (const [index, name] of names.entries()) {
        const file = path.join(keyFolder(dataFolder), name);

        await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
        await rename(path.join(stage, String(index)), file);
      }
    },
    discard: () => rm(stage, { recursive: true, force: true }),
  };
}
