import type { Kysely } from 'kysely';
import { type Context, unlessMissing } from '#platform/server/context';
import { applyMigrations } from '#platform/server/database';
import { isFileName, type Part, type Start } from './parts';
import { dataProblem } from './problems';
import {
  appliedMigrations,
  dataTables,
  deleteRows,
  dropTables,
  hasRows,
  insertRows,
  readRows,
  withReferencesDeferred,
} from './raw-tables';

/** What merely starting a server or running a command fills in. */
const SELF_MADE = [
  'jobs',
  'attempts',
  'sites',
  'set_up_links',
  'site_keys',
  'checkpoints',
  'code_secrets',
  'audit_lines',
  'audit_cursors',
];

export async function isEmpty({ db, migrations }: Context): Promise<boolean> {
  for (const table of await dataTables(migrations))
    if (!SELF_MADE.includes(table) && (await hasRows(db, table))) return false;

  return true;
}

/** The context must be a transaction or a snapshot. `onMissing` hears of a listed file that is no longer there. */
export async function* readInstallation(
  { db, files, migrations, now }: Context,
  fileIds: readonly string[],
  onMissing: (id: string) => void = () => {},
): AsyncGenerator<Part> {
  const applied = await appliedMigrations(db);
  // A snapshot of PostgreSQL from before a restore finds the new tables, and finds them empty.
  if (applied.length === 0) throw dataProblem('backup-overtaken');
  if (applied.some((name) => !Object.hasOwn(migrations, name))) throw dataProblem('backup-outdated');

  yield { kind: 'start', createdAt: now(), migrations: applied };

  // Files come first, since a folder goes on changing while a snapshot doesn't.
  for (const name of fileIds.filter(isFileName)) {
    const bytes = await files.read(name).catch(unlessMissing);

    if (bytes) yield { kind: 'file', name, bytes };
    else onMissing(name);
  }

  for (const table of await dataTables(migrations)) yield* readRows(db, table);
}

/**
 * Replaces every table, within the context's transaction. Rows go into the schema that they came from, and then through
 * the later migrations like those of any installation. Files and keys are passed to `keep`.
 */
export async function loadInstallation(
  { db, migrations }: Context,
  parts: AsyncGenerator<Part>,
  keep: (part: Extract<Part, { bytes: unknown }>) => Promise<void>,
): Promise<Start> {
  const schema = db as Kysely<unknown>;
  const start: Start = (await parts.next()).value;
  const earlier = Object.fromEntries(Object.entries(migrations).filter(([name]) => start.migrations.includes(name)));
  const tables = await dataTables(earlier);

  await dropTables(db, await dataTables(migrations));
  await applyMigrations(schema, earlier);

  await withReferencesDeferred(db, tables, async () => {
    // Rows that a migration adds are among the parts too, unless they were deleted since.
    for (const table of tables) await deleteRows(db, table);

    for await (const part of parts) {
      if (part.kind === 'file' || part.kind === 'key') await keep(part);
      if (part.kind !== 'rows') continue;

      if (!tables.includes(part.table)) throw dataProblem('backup-misfit', { table: part.table });
      await insertRows(db, part);
    }
  });
  await applyMigrations(schema, migrations);

  return start;
}
