import type { Instant } from '#core/time';
import type { Migrations } from '#platform/server/database';
import { belongsTo, mayBelongTo, primaryKey, required } from '#platform/server/database';
import type { Run } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** `counts` and `failure` are JSON, and name nobody. `aliveAt` moves on for as long as it runs. */
    runs: Pick<Run, 'id' | 'kind' | 'action' | 'startedAt' | 'percent'> & {
      siteId: string;
      classId: string | null;
      aliveAt: Instant;
      state: 'running' | 'done' | 'failed';
      counts: string;
      failure: string | null;
    };
  }
}

export const connectionMigrations: Migrations = {
  async '0061-runs'({ schema }) {
    await schema
      .createTable('runs')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('classId', 'text', mayBelongTo('classes'))
      .addColumn('kind', 'text', required)
      .addColumn('action', 'text', required)
      .addColumn('startedAt', 'text', required)
      .addColumn('aliveAt', 'text', required)
      .addColumn('state', 'text', required)
      .addColumn('percent', 'integer', required)
      .addColumn('counts', 'text', required)
      .addColumn('failure', 'text')
      .execute();
    await schema.createIndex('runsOfKind').on('runs').columns(['siteId', 'kind', 'startedAt']).execute();
  },
};
