import type { Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';
import type { FeeLine } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    currencies: { siteId: string; currency: string };
    /** Only its state ever changes, and that once. */
    feeLines: FeeLine & { siteId: string; personId: string; recordedAt: Instant; decidedAt: Instant | null };
  }
}

export const feeMigrations: Migrations = {
  async '0040-fees'({ schema }) {
    await schema
      .createTable('currencies')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('currency', 'text', required)
      .execute();

    await schema
      .createTable('feeLines')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('kind', 'text', required)
      .addColumn('amount', 'bigint', required)
      .addColumn('day', 'text', required)
      .addColumn('description', 'text', required)
      .addColumn('reference', 'text', required)
      .addColumn('state', 'text', required)
      .addColumn('reversesId', 'text', (column) => column.unique())
      .addColumn('recordedAt', 'text', required)
      .addColumn('recordedBy', 'text', required)
      .addColumn('decidedAt', 'text')
      .addColumn('decidedBy', 'text')
      .execute();
    await schema.createIndex('feeLinesOfPerson').on('feeLines').column('personId').execute();
    await schema.createIndex('feeLinesByState').on('feeLines').columns(['siteId', 'state']).execute();
  },
};
