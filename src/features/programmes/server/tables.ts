import { belongsTo, type Migrations, mayBelongTo, oneFor, primaryKey, required } from '#platform/server/database';
import type { BatchDetails, Campaign } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    programmes: { id: string; siteId: string; ownerId: string | null; name: string };
    campaigns: Campaign & { programmeId: string };
    passBatches: BatchDetails & { id: string; programmeId: string; firstSerial: number };
    /** Its id is its participant's, which holds the secret that is printed on it. */
    passes: { id: string; batchId: string; serial: number; alias: string; blocked: 0 | 1 };
  }
}

export const programmeMigrations: Migrations = {
  async '0033-programmes'({ schema }) {
    await schema
      .createTable('programmes')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('ownerId', 'text', mayBelongTo('people'))
      .addColumn('name', 'text', required)
      .execute();

    await schema
      .createTable('campaigns')
      .addColumn('id', 'text', primaryKey)
      .addColumn('programmeId', 'text', belongsTo('programmes'))
      .addColumn('name', 'text', required)
      .addColumn('firstDay', 'text', required)
      .addColumn('lastDay', 'text', required)
      .addColumn('visitsNeeded', 'integer')
      .addColumn('pointsNeeded', 'integer')
      .execute();

    await schema
      .createTable('passBatches')
      .addColumn('id', 'text', primaryKey)
      .addColumn('programmeId', 'text', belongsTo('programmes'))
      .addColumn('school', 'text', required)
      .addColumn('category', 'text', required)
      .addColumn('size', 'integer', required)
      .addColumn('firstSerial', 'integer', required)
      .execute();

    await schema
      .createTable('passes')
      .addColumn('id', 'text', oneFor('participants'))
      .addColumn('batchId', 'text', belongsTo('passBatches'))
      .addColumn('serial', 'integer', required)
      .addColumn('alias', 'text', required)
      .addColumn('blocked', 'integer', required)
      .addUniqueConstraint('passesInOrder', ['batchId', 'serial'])
      .execute();
  },
};
