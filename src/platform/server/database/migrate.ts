import type { ColumnDefinitionBuilder, Kysely } from 'kysely';
import { databaseProblem } from './problems';
import { tableNames } from './schema';

/** Steps by name. They run in the order of their names, across all features, and never change once released. */
export type Migrations = Record<string, (db: Kysely<unknown>) => Promise<void>>;

export function required(column: ColumnDefinitionBuilder): ColumnDefinitionBuilder {
  return column.notNull();
}

export function primaryKey(column: ColumnDefinitionBuilder): ColumnDefinitionBuilder {
  return column.primaryKey().notNull();
}

export function belongsTo(table: string): (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder {
  return (column) => column.references(`${table}.id`).notNull();
}

/** For a row that goes when its parent does. */
export function partOf(table: string): (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder {
  return (column) => belongsTo(table)(column).onDelete('cascade');
}

/** For a table with at most one row for each of another's. */
export function oneFor(table: string): (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder {
  return (column) => belongsTo(table)(column).primaryKey();
}

export function mayBelongTo(table: string): (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder {
  return (column) => column.references(`${table}.id`);
}

type Journal = { migrations: { name: string } };

/** Runs under the write lock, ahead of the first missing step. `isNew` says that the database has no data yet. */
type Prepare = (db: Kysely<unknown>, plan: { isNew: boolean; steps: string[] }) => Promise<void>;

async function planFor(db: Kysely<unknown>, migrations: Migrations): Promise<Parameters<Prepare>[1]> {
  const isNew = !(await tableNames(db)).includes('migrations');
  const rows = isNew ? [] : await db.withTables<Journal>().selectFrom('migrations').select('name').execute();
  const applied = rows.map((row) => row.name);

  const unknown = applied.find((name) => !(name in migrations));
  if (unknown) throw databaseProblem('database-too-new', { step: unknown });

  const names = Object.keys(migrations).sort();

  return { isNew, steps: names.filter((name) => !applied.includes(name)) };
}

/** Applies the missing steps inside a transaction that is already open. */
export async function applyMigrations(db: Kysely<unknown>, migrations: Migrations, prepare?: Prepare): Promise<void> {
  const plan = await planFor(db, migrations);
  if (plan.steps.length === 0) return;

  await prepare?.(db, plan);
  if (plan.isNew) await db.schema.createTable('migrations').addColumn('name', 'text', primaryKey).execute();

  for (const name of plan.steps) {
    await migrations[name]?.(db);
    await db.withTables<Journal>().insertInto('migrations').values({ name }).execute();
  }
}

/** Applies the missing steps in one transaction: all or none, and once when two processes start together. */
export async function migrate(database: Kysely<unknown>, migrations: Migrations, prepare: Prepare): Promise<void> {
  // Looking first lets a database that is up to date open while another process writes.
  if ((await planFor(database, migrations)).steps.length === 0) return;

  await database.transaction().execute((db) => applyMigrations(db, migrations, prepare));
}
