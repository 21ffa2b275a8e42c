import type { Kysely } from 'kysely';

export { inBatches } from './batches';
export type { NamedQuery } from './driver';
export { isStorageFailure } from './failures';
export {
  applyMigrations,
  belongsTo,
  type Migrations,
  mayBelongTo,
  oneFor,
  partOf,
  primaryKey,
  required,
} from './migrate';
export { openPostgres, openSqlite, readSnapshot, readSqliteSnapshot } from './open';
export { firstPage } from './pages';
export { clientFor, unreachable } from './postgres-connection';
export { describeUrl } from './postgres-url';
export { appendOnly, emptyJournal, FILES_TABLE, isPostgres, tableNames } from './schema';
export { startTally } from './scratch';
export { bit, insertAll, insertMissing, upsert } from './writes';

// biome-ignore lint/suspicious/noEmptyInterface: each feature adds its own tables, in its `tables.ts`
export interface Tables {}

export type Database = Kysely<Tables>;
