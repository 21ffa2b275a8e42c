import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely';

/** How long to wait for another process, such as a command run beside the server, to finish writing. */
export const WRITE_WAIT_MS = 30_000;

const WRITES = ['InsertQueryNode', 'UpdateQueryNode', 'DeleteQueryNode'];

/** A query with a name runs again and again, and lists its columns, so what is worked out for it may be kept. */
export type NamedQuery<Row = unknown> = CompiledQuery<Row> & { name?: string };

type Execute = <Row>(query: CompiledQuery) => Promise<QueryResult<Row>>;

export interface OpenTransaction {
  execute: Execute;
  commit(): Promise<void>;
  /** Follows any failure, that of `commit` included. */
  rollback(): Promise<void>;
}

/** What differs between the databases. */
export interface Engine {
  /** Runs a statement by itself. */
  execute: Execute;
  /** One that may write holds the database's only write lock, against all processes. One that reads sees one moment. */
  begin(access: 'read' | 'write'): Promise<OpenTransaction>;
  close(): Promise<void>;
}

/** It takes a real connection only once it knows what for, so that writers who wait keep none from readers. */
class Handle implements DatabaseConnection {
  transaction: OpenTransaction | undefined;
  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.transaction) return this.transaction.execute(query);

    return WRITES.includes(query.query.kind) ? this.#writeAlone(query) : this.#engine.execute(query);
  }

  streamQuery(): never {
    throw new Error('Queries are not streamed. Read a page at a time.');
  }

  /** A lone write takes the lock too, so that it never lands between what a transaction read and what it writes. */
  async #writeAlone<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const transaction = await this.#engine.begin('write');

    try {
      const result = await transaction.execute<Row>(query);
      await transaction.commit();

      return result;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }
}

export function driverFor(engine: Engine): Driver {
  return {
    async init() {},
    acquireConnection: async () => new Handle(engine),
    async releaseConnection() {},
    async beginTransaction(handle: Handle, { accessMode }) {
      handle.transaction = await engine.begin(accessMode === 'read only' ? 'read' : 'write');
    },
    commitTransaction: async (handle: Handle) => handle.transaction?.commit(),
    rollbackTransaction: async (handle: Handle) => handle.transaction?.rollback(),
    destroy: () => engine.close(),
  };
}
