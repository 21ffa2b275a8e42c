import pg from 'pg';
import { ConnectionFailure } from './failures';

const CONNECT_MS = 5000;

const NUMBER_TYPES: number[] = [pg.types.builtins.INT8, pg.types.builtins.NUMERIC];

const types = {
  getTypeParser: (type: number) => (NUMBER_TYPES.includes(type) ? Number : pg.types.getTypeParser(type)),
};

/** The class of a connection to this database. `answerMs` ends the wait for one that went silent; 0 is no limit. */
export function clientFor(url: string, answerMs: number): new () => pg.Client {
  return class extends pg.Client {
    constructor() {
      super({
        connectionString: url,
        fallback_application_name: 'adsum',
        connectionTimeoutMillis: CONNECT_MS,
        query_timeout: answerMs,
        keepAlive: true,
        keepAliveInitialDelayMillis: CONNECT_MS,
        types,
      });

      // Unheard, this would end the process. Whoever uses the connection gets the error from their query.
      this.on('error', () => {});
    }
  };
}

export function unreachable(error: Error): never {
  throw new ConnectionFailure(error);
}

/** PostgreSQL answered and goes on, so the connection is still good. */
export function isRefusal(error: unknown): boolean {
  return error instanceof pg.DatabaseError && !/^(08|57P|25P03)/.test(error.code ?? '');
}
