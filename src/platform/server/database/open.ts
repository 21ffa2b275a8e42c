import { rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { CamelCasePlugin, type Dialect, Kysely, type LogEvent, sql } from 'kysely';
import type { Database } from '.';
import { type Migrations, migrate, primaryKey, required } from './migrate';
import { databaseProblem } from './problems';
import { FILES_TABLE } from './schema';
import { sqliteDialect } from './sqlite-dialect';

type OnQuery = (event: LogEvent) => void;

function connect<Tables>(dialect: Dialect, log?: OnQuery): Kysely<Tables> {
  return new Kysely<Tables>({ dialect, plugins: [new CamelCasePlugin()], log });
}

async function briefly<Tables, Result>(
  dialect: Dialect,
  work: (db: Kysely<Tables>) => Promise<Result>,
): Promise<Result> {
  const db = connect<Tables>(dialect);

  return work(db).finally(() => db.destroy());
}

/** It has a connection of its own, since the one that holds the write lock can't vacuum. */
async function copyBefore(file: string, step: string): Promise<void> {
  const { dir, name, ext } = path.parse(file);
  const copy = path.resolve(dir, `${name}-before-${step}${ext}`);
  const partial = `${copy}.partial`;

  try {
    await rm(partial, { force: true });
    await briefly(sqliteDialect(file), (db) => sql`vacuum into ${partial}`.execute(db));
    await rename(partial, copy);
  } finally {
    await rm(partial, { force: true });
  }
}

export async function openSqlite(file: string, migrations: Migrations, onQuery?: OnQuery): Promise<Database> {
  const db = connect<unknown>(sqliteDialect(file), onQuery);

  try {
    await migrate(db, migrations, async (_db, { isNew, steps: [first = ''] }) => {
      if (!isNew) await copyBefore(file, first);
    });
  } catch (error) {
    await db.destroy();
    throw error;
  }

  return db as Database;
}

/** The table of files is no step of the migrations, so that both databases list the same steps. */
async function setUpPostgres(db: Kysely<unknown>): Promise<void> {
  const { rows } = await sql<{ encoding: string }>`select current_setting('server_encoding') as encoding`.execute(db);
  const encoding = rows[0]?.encoding ?? '';
  if (encoding !== 'UTF8') throw databaseProblem('database-not-utf8', { encoding });

  await db.schema
    .createTable(FILES_TABLE)
    .addColumn('id', 'text', primaryKey)
    .addColumn('bytes', 'blob', required)
    .execute();
}

export async function openPostgres(url: string, migrations: Migrations, onQuery?: OnQuery): Promise<Database> {
  // Its driver is loaded only by an installation that uses it.
  const { postgresDialect } = await import('./postgres-dialect');

  // A step may take longer than any request is allowed.
  await briefly(postgresDialect(url, 0), (database) =>
    migrate(database, migrations, async (db, { isNew }) => {
      if (isNew) await setUpPostgres(db);
    }),
  );

  return connect(postgresDialect(url), onQuery);
}

export function readSnapshot<Result>(db: Database, read: (db: Database) => Promise<Result>): Promise<Result> {
  return db.transaction().setAccessMode('read only').execute(read);
}

/** It opens the file again, so that a long read leaves the usual connection free. */
export function readSqliteSnapshot<Result>(file: string, read: (db: Database) => Promise<Result>): Promise<Result> {
  return briefly(sqliteDialect(file), (db: Database) => readSnapshot(db, read));
}
