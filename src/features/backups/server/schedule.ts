import { constants } from 'node:fs';
import { access, mkdir, readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { z } from 'zod';
import type { Actor } from '#core/actor';
import { parseInput } from '#core/fields';
import { requireRunsInstallation } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { type Job, jobState, runJobNow } from '#platform/server/jobs';
import { type BackupStatus, backupProblem, type KeptBackup } from '../domain';
import { backUp } from './back-up';
import { isEmpty } from './installation';
import { backupName, defaultBackupFolder, type Occasion, readBackupName } from './names';
import { dataProblem } from './problems';
import { DRAFT_ENDING } from './write-file';

export interface BackupSchedule {
  dataFolder: string;
  folder: string;
  /** 0 leaves only the backups that an administrator asks for. */
  hours: number;
  keep: number;
}

function wholeNumber(least: number, most: number): z.ZodType<number, string> {
  const expected = `expected a whole number from ${least} to ${most}`;

  return z
    .string()
    .trim()
    .regex(/^\d+$/, expected)
    .transform(Number)
    .pipe(z.number().min(least, expected).max(most, expected));
}

const settings = z.object({
  '--backup-folder': z.string().optional(),
  '--backup-hours': wholeNumber(0, 8760).optional(),
  '--backup-keep': wholeNumber(1, 10_000).optional(),
});

async function prepareFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await access(folder, constants.W_OK);
  } catch (error) {
    const { code, errno = 0, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' ? 'it is not a folder' : (getSystemErrorMap().get(errno)?.[1] ?? message);

    throw dataProblem('backup-folder-unusable', { folder, cause });
  }
}

/** Checks the settings. A database that several servers may share has no folder of its own, and so no default. */
export async function readSchedule(
  dataFolder: string,
  input: unknown,
  isShared: boolean,
): Promise<BackupSchedule | undefined> {
  const flags = input as Record<string, unknown>;
  const {
    '--backup-folder': given,
    '--backup-hours': hours,
    '--backup-keep': keep = 7,
  } = parseInput(settings, {
    // An environment variable that is set to nothing is not set.
    '--backup-folder': flags.backupFolder || undefined,
    '--backup-hours': flags.backupHours || undefined,
    '--backup-keep': flags.backupKeep || undefined,
  });

  if (isShared && !given) {
    if (hours) throw dataProblem('backup-folder-required');
    return undefined;
  }

  if (given) await prepareFolder(given);

  return { dataFolder, folder: path.resolve(given ?? defaultBackupFolder(dataFolder)), hours: hours ?? 24, keep };
}

/** Newest first. A folder that can't be read holds none, and the next backup's failure says why. */
async function listBackups(folder: string): Promise<KeptBackup[]> {
  const backups: KeptBackup[] = [];

  for (const name of (await readdir(folder).catch(() => [])).sort().reverse()) {
    const named = readBackupName(name);
    const stats = named && (await stat(path.join(folder, name)).catch(() => undefined));
    if (stats) backups.push({ name, bytes: stats.size, ...named });
  }

  return backups;
}

/** What a server was writing when it was killed. Only the holder of the job's claim writes under such names. */
async function removeDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const isDraft = name.endsWith(DRAFT_ENDING) && readBackupName(name.replace(/\.\w+\.\w+$/, ''));
    if (isDraft) await rm(path.join(folder, name), { force: true });
  }
}

export function backupJob({ dataFolder, folder, hours, keep }: BackupSchedule, occasion: Occasion = 'scheduled'): Job {
  async function run(context: Context, signal?: AbortSignal): Promise<void> {
    // A server that lost its data must not go on to replace its backups with empty ones.
    if (await isEmpty(context)) return;

    const name = backupName(occasion, context.now());
    await prepareFolder(folder);
    await removeDrafts(folder);
    await backUp(context, dataFolder, path.join(folder, name), signal);

    // Each kind is counted apart, so that no number of taps pushes out last week's.
    const others = (await listBackups(folder)).filter(
      (one) => one.name !== name && one.isManual === (occasion === 'manual'),
    );
    for (const old of others.slice(keep - 1)) await rm(path.join(folder, old.name), { force: true });
  }

  return { name: 'backup', everyMinutes: hours * 60, run };
}

export async function backUpNow(context: Context, actor: Actor, schedule?: BackupSchedule): Promise<void> {
  await requireRunsInstallation(context, actor);
  if (!schedule) throw backupProblem('backups-off');

  const hasRun = await runJobNow(context, backupJob(schedule, 'manual')).catch((error: Error) =>
    Promise.reject(backupProblem('backup-failed', { cause: error.message })),
  );
  if (!hasRun) throw backupProblem('backup-running');
}

export async function backupStatus(context: Context, actor: Actor, schedule?: BackupSchedule): Promise<BackupStatus> {
  await requireRunsInstallation(context, actor);
  if (!schedule) return { folder: null, hours: 0, keep: 0, nextAt: null, isRunning: false, failure: null, backups: [] };

  const { folder, hours, keep } = schedule;
  const { dueAt, ...state } = await jobState(context, backupJob(schedule));

  return { folder, hours, keep, nextAt: hours > 0 ? dueAt : null, ...state, backups: await listBackups(folder) };
}
