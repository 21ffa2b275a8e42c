import {
  ColumnDefinitionNode,
  type CompiledQuery,
  type DataTypeNode,
  type Dialect,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
} from 'kysely';
import pg from 'pg';
import { driverFor, type Engine, type NamedQuery, type OpenTransaction, WRITE_WAIT_MS } from './driver';
import { clientFor, isRefusal, unreachable } from './postgres-connection';

const CONNECTIONS = { alone: 10, write: 2, read: 3 };
const ANSWER_MS = WRITE_WAIT_MS + 5000;
/** A server that froze or lost its network in mid-transaction loses the write lock after this long. */
const ABANDONED_MS = 60_000;
/** "adsum" in ASCII. Advisory locks are local to a database. */
const WRITE_LOCK = 0x61_64_73_75_6d;

const BEGIN = {
  read: 'begin isolation level repeatable read read only; select 1',
  // At a stricter level, the transaction would see the database as it was before its wait for the lock.
  write: `begin isolation level read committed;
    set local lock_timeout = ${WRITE_WAIT_MS};
    set local idle_in_transaction_session_timeout = ${ABANDONED_MS};
    select pg_advisory_xact_lock(${WRITE_LOCK})`,
};

/** Columns hold and sort what SQLite's do, whatever the database's locale. */
const COLUMN_TYPES: Record<string, string> = { text: 'text collate "C"', integer: 'bigint', blob: 'bytea' };

class Compiler extends PostgresQueryCompiler {
  protected override visitDataType(node: DataTypeNode): void {
    const isColumn = this.parentNode !== undefined && ColumnDefinitionNode.is(this.parentNode);

    this.append((isColumn && COLUMN_TYPES[node.dataType]) || node.dataType);
  }
}

/** PostgreSQL fails on text with a NUL, where an id that holds one should simply not be found. */
function withoutNul(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNul);

  return typeof value === 'string' && value.includes('\0') ? value.replaceAll('\0', '\ufffd') : value;
}

/** A connection on loan from a pool. One that broke is thrown away, and the pool makes another when asked. */
class Loan {
  readonly #client: pg.PoolClient;
  #breakage: Error | undefined;

  constructor(client: pg.PoolClient) {
    this.#client = client;
  }

  async send(text: string, values?: unknown[], name?: string): Promise<pg.QueryResult> {
    if (this.#breakage) unreachable(this.#breakage);

    try {
      return await this.#client.query({ text, values, name });
    } catch (error) {
      if (isRefusal(error)) throw error;

      this.#breakage = error as Error;
      unreachable(this.#breakage);
    }
  }

  async execute<Row>({ sql, parameters, name }: NamedQuery): Promise<QueryResult<Row>> {
    const { command, rowCount, rows } = await this.send(sql, parameters.map(withoutNul), name);

    return command === 'SELECT' ? { rows } : { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  }

  end(): void {
    this.#client.release(this.#breakage);
  }
}

async function borrow(pool: pg.Pool): Promise<Loan> {
  return new Loan(await pool.connect().catch(unreachable));
}

async function begin(loan: Loan, statements: string): Promise<OpenTransaction> {
  async function rollback(): Promise<void> {
    // It fails only on a broken connection, whose end rolls back as well.
    await loan.send('rollback').catch(() => {});
    loan.end();
  }

  try {
    await loan.send(statements);
  } catch (error) {
    await rollback();
    throw error;
  }

  return {
    execute: (query) => loan.execute(query),
    async commit() {
      // After an error that the work caught, PostgreSQL answers a commit by rolling back.
      const { command } = await loan.send('commit');
      if (command !== 'COMMIT') throw new Error('The transaction was rolled back, because a statement in it failed.');

      loan.end();
    },
    rollback,
  };
}

function postgresEngine(url: string, answerMs: number): Engine {
  const Client = clientFor(url, answerMs);
  const pool = (max: number): pg.Pool =>
    // The pool has already dropped an idle connection whose error it reports.
    new pg.Pool({ Client, max, connectionTimeoutMillis: WRITE_WAIT_MS, allowExitOnIdle: true }).on('error', () => {});

  // Apart, so that neither writers in line for the lock nor long snapshots can starve other queries.
  const pools = { alone: pool(CONNECTIONS.alone), write: pool(CONNECTIONS.write), read: pool(CONNECTIONS.read) };

  return {
    async execute<Row>(query: CompiledQuery) {
      const loan = await borrow(pools.alone);

      return loan.execute<Row>(query).finally(() => loan.end());
    },
    begin: async (access) => begin(await borrow(pools[access]), BEGIN[access]),
    async close() {
      await Promise.all(Object.values(pools).map((one) => one.end()));
    },
  };
}

export function postgresDialect(url: string, answerMs = ANSWER_MS): Dialect {
  return {
    createDriver: () => driverFor(postgresEngine(url, answerMs)),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new Compiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}
