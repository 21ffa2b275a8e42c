import { type Compilable, type Expression, sql } from 'kysely';
import { chunks } from '#core/collections';
import { type Database, isPostgres, type NamedQuery } from '#platform/server/database';

// For the queries that every mark makes. Building one costs more than running it, so these build it once, with
// stand-ins for its arguments. A builder must use those as values only.

/** A statement is prepared for each number of rows up to this. */
const ROWS_AT_A_TIME = 100;

const standIn = (index: number): string => `\0${index}`;

interface Template<Row> {
  query: NamedQuery<Row>;
  /** For each parameter, the argument that it takes, or -1 if it is a constant. */
  places: number[];
}

let templateCount = 0;

function templateOf<Row>(builder: Compilable<Row>): Template<Row> {
  const query = { ...builder.compile(), name: `adsum_${templateCount++}` };
  const placeOf = (value: unknown): number =>
    typeof value === 'string' && value[0] === '\0' ? Number(value.slice(1)) : -1;

  return { query, places: query.parameters.map(placeOf) };
}

function templates<Row>(
  build: (db: Database, count: number) => Compilable<Row>,
): (db: Database, count: number, values: readonly unknown[]) => Promise<Row[]> {
  const byDatabase = { postgres: new Map<number, Template<Row>>(), sqlite: new Map<number, Template<Row>>() };

  return async (db, count, values) => {
    const known = byDatabase[isPostgres(db) ? 'postgres' : 'sqlite'];
    if (!known.has(count)) known.set(count, templateOf(build(db, count)));

    const { query, places } = known.get(count) as Template<Row>;
    const parameters = places.map((place, index) => (place < 0 ? query.parameters[index] : values[place]));

    return (await db.getExecutor().executeQuery<Row>({ ...query, parameters })).rows;
  };
}

export function compiledOnce<Arguments extends string[], Row>(
  build: (db: Database, ...values: Arguments) => Compilable<Row>,
): (db: Database, ...values: Arguments) => Promise<Row[]> {
  const run = templates((db, count) =>
    build(db, ...(Array.from({ length: count }, (_, index) => standIn(index)) as Arguments)),
  );

  return (db, ...values) => run(db, values.length, values);
}

/** A query with `in` and a list of any length. An empty list means no query. */
export function compiledForIds<Row>(
  build: (db: Database, ids: Expression<string>) => Compilable<Row>,
): (db: Database, ids: readonly string[]) => Promise<Row[]> {
  const run = templates((db) =>
    build(
      db,
      isPostgres(db) ? sql`(select unnest(${standIn(0)}::text[]))` : sql`(select value from json_each(${standIn(0)}))`,
    ),
  );

  return async (db, ids) => (ids.length > 0 ? run(db, 1, [isPostgres(db) ? ids : JSON.stringify(ids)]) : []);
}

/** An insert of any number of rows. They must all have the same columns. */
export function compiledInsert<Row extends object>(
  build: (db: Database, rows: Row[]) => Compilable,
): (db: Database, rows: readonly Row[]) => Promise<void> {
  let columns: (keyof Row)[] | undefined;

  const run = templates((db, count) => {
    let place = 0;
    const newRow = (): Row => Object.fromEntries((columns ?? []).map((column) => [column, standIn(place++)])) as Row;

    return build(db, Array.from({ length: count }, newRow));
  });

  return async (db, rows) => {
    for (const batch of chunks(rows, ROWS_AT_A_TIME)) {
      columns ??= Object.keys(batch[0] as Row) as (keyof Row)[];

      const values: unknown[] = [];
      for (const row of batch) for (const column of columns) values.push(row[column]);
      await run(db, batch.length, values);
    }
  };
}
