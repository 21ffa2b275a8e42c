import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import type { LogEvent } from 'kysely';
import type { Instant } from '#core/time';
import {
  type Database,
  describeUrl,
  type Migrations,
  openPostgres,
  openSqlite,
  readSnapshot,
  readSqliteSnapshot,
} from '#platform/server/database';
import { type FileStore, folderFileStore, tableFileStore } from './files';
import { createLive, type Live } from './live';

/** What commands and queries need from the outside world. */
export interface Context {
  db: Database;
  files: FileStore;
  live: Live;
  now(): Instant;
  /** Reads the database as it is at one moment, for as long as it takes, without holding up anyone who writes. */
  snapshot<Result>(read: (db: Database) => Promise<Result>): Promise<Result>;
  /** Where the data is, fit to be shown: a folder, or a database's address without its password. */
  location: string;
  /** The steps that make this version's tables. */
  migrations: Migrations;
  close(): Promise<void>;
}

export interface ContextOptions {
  /** A PostgreSQL database that holds everything, in place of the folder. */
  databaseUrl?: string | null;
  now?: () => Instant;
  onQuery?: (event: LogEvent) => void;
}

type Storage = Omit<Context, 'now' | 'migrations'>;

async function openFolder(folder: string, migrations: Migrations, { onQuery }: ContextOptions): Promise<Storage> {
  await mkdir(folder, { recursive: true, mode: 0o700 });

  const file = path.join(folder, 'adsum.sqlite');
  const db = await openSqlite(file, migrations, onQuery);

  return {
    db,
    files: folderFileStore(path.join(folder, 'files')),
    live: createLive(),
    snapshot: (read) => readSqliteSnapshot(file, read),
    location: path.resolve(folder),
    close: () => db.destroy(),
  };
}

async function openShared(url: string, migrations: Migrations, { onQuery }: ContextOptions): Promise<Storage> {
  const location = describeUrl(url);
  const db = await openPostgres(url, migrations, onQuery);
  const { openSharedLive } = await import('./shared-live');
  const live = await openSharedLive(url);

  return {
    db,
    files: tableFileStore(db),
    live,
    snapshot: (read) => readSnapshot(db, read),
    location,
    close: () => live.close().then(() => db.destroy()),
  };
}

/** Opens a data folder or a database, setting it up if it is new. */
export async function openContext(folder: string, migrations: Migrations, options: ContextOptions): Promise<Context> {
  const storage = options.databaseUrl
    ? await openShared(options.databaseUrl, migrations, options)
    : await openFolder(folder, migrations, options);

  return { ...storage, migrations, now: options.now ?? (() => new Date().toISOString()) };
}

function within(context: Context, db: Database, live: Live): Context {
  return { ...context, db, live, files: context.files.within(db) };
}

/**
 * Runs the work in a transaction, or as part of the one that is already open. Announcements wait for the commit, so
 * nobody hears of a change that didn't happen. Inside, use only the context passed to the work: the outer one
 * would wait for this transaction to end.
 */
export async function transaction<Result>(
  context: Context,
  work: (context: Context) => Promise<Result>,
): Promise<Result> {
  if (context.db.isTransaction) return work(context);

  const topics = new Set<string>();
  const live: Live = { ...context.live, announce: (topic) => topics.add(topic) };
  const result = await context.db.transaction().execute((db) => work(within(context, db, live)));

  for (const topic of topics) context.live.announce(topic);

  return result;
}

/** Does the work for real and then takes it back, so that a preview can't differ from the change it shows. */
export async function rehearse<Result>(context: Context, work: (context: Context) => Promise<Result>): Promise<Result> {
  const db = await context.db.startTransaction().execute();

  try {
    return await work(within(context, db, createLive()));
  } finally {
    await db.rollback().execute();
  }
}
