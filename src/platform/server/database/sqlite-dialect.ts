import { setTimeout } from 'node:timers/promises';
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import {
  type CompiledQuery,
  type Dialect,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import { driverFor, type Engine, type NamedQuery, type OpenTransaction, WRITE_WAIT_MS } from './driver';
import { isBusy } from './failures';

const LONGEST_PAUSE_MS = 25;
const CACHED_STATEMENTS = 500;
const CACHE_KILOBYTES = 8 * 1024;
const LOG_PAGES = 4000;

interface Prepared {
  statement: StatementSyncInstance;
  columns: string[];
}

function rowOf<Row>(columns: readonly string[], values: unknown[]): Row {
  const row: Record<string, unknown> = {};
  for (let index = 0; index < columns.length; index++) row[columns[index] as string] = values[index];

  return row as Row;
}

class SqliteConnection {
  readonly database: DatabaseSyncInstance;
  readonly #statements = new Map<string, Prepared>();

  constructor(file: string) {
    // SQLite's own waiting would stop the event loop.
    this.database = new DatabaseSync(file, { timeout: 0 });
  }

  configure(): void {
    this.database.exec('pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on');
    // With the default 2 MB, a large import writes and reads the same index pages over and over.
    // Much more makes every commit slower.
    this.database.exec(`pragma cache_size = -${CACHE_KILOBYTES}; pragma temp_store = memory`);
    // Marks change the same index pages again and again, which a longer log copies back only once.
    // What is erased must not linger in free pages.
    this.database.exec('pragma secure_delete = on');
    this.database.exec(`pragma wal_autocheckpoint = ${LOG_PAGES}`);
  }

  execute<Row>({ sql, parameters, name }: NamedQuery): QueryResult<Row> {
    const { statement, columns } = this.#prepare(sql);
    if (columns.length === 0) return { rows: [], numAffectedRows: BigInt(statement.run(...parameters).changes) };

    // The library is slow at making objects. Only a named query is sure to keep its columns through a migration.
    statement.setReturnArrays(name !== undefined);
    const rows = statement.all(...parameters);

    return { rows: name === undefined ? rows : rows.map((values) => rowOf(columns, values)) };
  }

  #prepare(sql: string): Prepared {
    const known = this.#statements.get(sql);
    if (known) return known;
    if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();

    const statement = this.database.prepare(sql);
    const prepared = { statement, columns: statement.columns().map(({ name }) => name) };
    this.#statements.set(sql, prepared);

    return prepared;
  }
}

/** Callers get their turn in the order they asked, with the function that ends it. */
function createTurns(): () => Promise<() => void> {
  let free = Promise.resolve();

  return async () => {
    const turn = free;
    let done = (): void => {};
    free = new Promise((resolve) => {
      done = resolve;
    });

    await turn;
    return done;
  };
}

function sqliteEngine(file: string): Engine {
  const connection = new SqliteConnection(file);
  const { database } = connection;
  const connectionTurn = createTurns();
  const writingTurn = createTurns();
  let isConfigured = false;

  /** Takes the connection and does the step. While another process is in the way, others may use the connection. */
  async function hold<Result>(step: () => Result, since: number): Promise<[Result, release: () => void]> {
    for (let pause = 1; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      const release = await connectionTurn();

      try {
        if (!isConfigured) connection.configure();
        isConfigured = true;

        return [step(), release];
      } catch (error) {
        release();
        if (!isBusy(error) || performance.now() - since > WRITE_WAIT_MS) throw error;
      }

      await setTimeout(pause);
    }
  }

  function opened(release: () => void): OpenTransaction {
    return {
      execute: async (query) => connection.execute(query),
      async commit() {
        database.exec('commit');
        release();
      },
      async rollback() {
        try {
          // After some errors, such as a full disk, SQLite has already rolled back.
          if (database.isTransaction) database.exec('rollback');
        } finally {
          release();
        }
      },
    };
  }

  return {
    async execute<Row>(query: CompiledQuery) {
      const [result, release] = await hold(() => connection.execute<Row>(query), performance.now());
      release();

      return result;
    },

    async begin(access) {
      const since = performance.now();
      const done = await writingTurn();

      // Taking the write lock first means that a transaction waits its turn instead of failing halfway.
      const start = access === 'write' ? 'begin immediate' : 'begin; select count(*) from sqlite_schema';
      const [, release] = await hold(() => begin(database, start), since).finally(done);

      return opened(release);
    },

    async close() {
      (await writingTurn())();
      const release = await connectionTurn();
      database.close();
      release();
    },
  };
}

function begin(database: DatabaseSyncInstance, statements: string): void {
  try {
    database.exec(statements);
  } catch (error) {
    if (database.isTransaction) database.exec('rollback');
    throw error;
  }
}

export function sqliteDialect(file: string): Dialect {
  return {
    createDriver: () => driverFor(sqliteEngine(file)),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
