import type { Insertable, Kysely } from 'kysely';
import { inBatches } from './batches';

type Row = Record<string, unknown>;
type Column<Table> = keyof Table & string;

function anyTable<Tables>(db: Kysely<Tables>): Kysely<Record<string, Row>> {
  return db as unknown as Kysely<Record<string, Row>>;
}

/** A flag as it is stored, since SQLite has no booleans. */
export function bit(flag: boolean | undefined): 0 | 1 {
  return flag ? 1 : 0;
}

/** Any number of rows. None means no query. */
export async function insertAll<Tables, Name extends Column<Tables>>(
  db: Kysely<Tables>,
  table: Name,
  rows: readonly Insertable<Tables[Name]>[],
): Promise<void> {
  await inBatches(rows, (batch) =>
    anyTable(db)
      .insertInto<string>(table)
      .values(batch as Row[])
      .execute(),
  );
}

/** As `insertAll`, but passes over the rows whose key is there already. */
export async function insertMissing<Tables, Name extends Column<Tables>>(
  db: Kysely<Tables>,
  table: Name,
  rows: readonly Insertable<Tables[Name]>[],
): Promise<void> {
  await inBatches(rows, (batch) =>
    anyTable(db)
      .insertInto<string>(table)
      .values(batch as Row[])
      .onConflict((conflict) => conflict.doNothing())
      .execute(),
  );
}

/** Adds the row, or changes the one with the same key. Columns that it leaves out stay as they are. */
export async function upsert<Tables, Name extends Column<Tables>>(
  db: Kysely<Tables>,
  table: Name,
  key: Column<Tables[Name]> | Column<Tables[Name]>[],
  row: Insertable<Tables[Name]>,
): Promise<void> {
  const keys: string[] = typeof key === 'string' ? [key] : key;
  const changes = Object.fromEntries(Object.entries(row).filter(([column]) => !keys.includes(column)));

  await anyTable(db)
    .insertInto<string>(table)
    .values(row as Row)
    .onConflict((conflict) => conflict.columns(keys).doUpdateSet(changes))
    .execute();
}
