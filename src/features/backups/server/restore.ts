import { mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Instant } from '#core/time';
import { beginEpoch, currentCheckpoint } from '#features/ledger/server';
import { operatorsOfAllSites } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { insertAll, isPostgres } from '#platform/server/database';
import { withKeys } from './back-up';
import { isEmpty, loadInstallation, readInstallation } from './installation';
import { keyNames, type StagedKeys, stageKeys } from './key-files';
import { backupName, defaultBackupFolder } from './names';
import { isFileName } from './parts';
import { dataProblem } from './problems';
import { readBackupFile } from './read-file';
import { writeBackupFile } from './write-file';

export interface RestoreOptions {
  file: string;
  dataFolder: string;
  force?: boolean;
}

export interface Restored {
  backupAt: Instant;
  /** The backup of what was there before. */
  replaced: string | null;
}

/** What a restore does outside its transaction, so that it can be finished after the commit, or taken back. */
interface Traces {
  keys: StagedKeys;
  addedFiles: string[];
  /** As they were. The key to encrypted data has one name in every installation. */
  changedFiles: Map<string, Buffer>;
  surplusFiles: Set<string>;
  replaced: string | null;
}

/** It is read under the restore's write lock, so no mark can fall between the two. */
async function backUpReplaced(context: Context, dataFolder: string, fileIds: string[]): Promise<string> {
  const folder = defaultBackupFolder(dataFolder);
  const file = path.join(folder, backupName('replaced', context.now()));

  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeBackupFile(file, withKeys(readInstallation(context, fileIds), dataFolder));

  return file;
}

async function keepFile({ files }: Context, traces: Traces, id: string, bytes: Uint8Array): Promise<void> {
  const isThere = traces.surplusFiles.delete(id);
  const before = isThere ? await files.read(id) : undefined;
  if (before?.equals(bytes)) return;

  if (before) traces.changedFiles.set(id, before);
  else traces.addedFiles.push(id);

  await files.save(id, bytes);
}

async function removeFiles({ files }: Context, ids: Iterable<string>): Promise<void> {
  for (const id of ids) await files.remove(id);
}

async function replaceData(context: Context, options: RestoreOptions, traces: Traces): Promise<Instant> {
  const { db, migrations } = context;
  const { file, dataFolder, force } = options;

  const hasData = !(await isEmpty(context));
  if (hasData && !force) throw dataProblem('data-not-empty');

  const fileIds = (await context.files.list()).filter(isFileName);
  traces.surplusFiles = new Set(fileIds);
  if (hasData || fileIds.length > 0 || (await keyNames(dataFolder)).length > 0)
    traces.replaced = await backUpReplaced(context, dataFolder, fileIds);

  // The jobs stay as they are: a server may be running one.
  const jobs = await db.selectFrom('jobs').selectAll().execute();
  const { createdAt } = await loadInstallation(context, readBackupFile(file, migrations), (part) =>
    part.kind === 'key' ? traces.keys.add(part.name, part.bytes) : keepFile(context, traces, part.name, part.bytes),
  );
  await db.deleteFrom('jobs').execute();
  await insertAll(db, 'jobs', jobs);

  for (const actor of await operatorsOfAllSites(context)) {
    await beginEpoch(context, actor, createdAt);
    await currentCheckpoint(context, actor.site.id);
  }

  return createdAt;
}

/**
 * Replaces the installation in one transaction, so a running server sees all of the old data or all of the new. A folder
 * knows no transactions: files are added before the commit, where they are merely unused, and removed after it.
 */
export async function restore(context: Context, options: RestoreOptions): Promise<Restored> {
  const traces: Traces = {
    keys: stageKeys(options.dataFolder),
    addedFiles: [],
    changedFiles: new Map(),
    surplusFiles: new Set(),
    replaced: null,
  };
  const hasFileFolder = !isPostgres(context.db);
  let isLoaded = false;

  try {
    const backupAt = await transaction(context, async (context) => {
      const backupAt = await replaceData(context, options, traces);
      if (!hasFileFolder) await removeFiles(context, traces.surplusFiles);
      isLoaded = true;

      return backupAt;
    }).catch(async (error: unknown) => {
      if (hasFileFolder) await removeFiles(context, traces.addedFiles);
      if (hasFileFolder) for (const [id, bytes] of traces.changedFiles) await context.files.save(id, bytes);
      // A commit that failed on its way to PostgreSQL may have happened.
      if (traces.replaced && (hasFileFolder || !isLoaded)) await rm(traces.replaced);
      throw error;
    });

    if (hasFileFolder) await removeFiles(context, traces.surplusFiles);
    await traces.keys.install();

    return { backupAt, replaced: traces.replaced };
  } finally {
    await traces.keys.discard();
  }
}
