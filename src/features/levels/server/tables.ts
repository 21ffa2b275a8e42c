import { belongsTo, type Migrations, required } from '#platform/server/database';
import type { Award } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** `unlocks` are separated by spaces. */
    levels: { siteId: string; points: number; name: string; unlocks: string };
    awards: Award & { personId: string };
  }
}

export const levelMigrations: Migrations = {
  async '0045-levels'({ schema }) {
    await schema
      .createTable('levels')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('points', 'integer', required)
      .addColumn('name', 'text', required)
      .addColumn('unlocks', 'text', required)
      .addPrimaryKeyConstraint('levelsKey', ['siteId', 'points'])
      .execute();

    await schema
      .createTable('awards')
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('sourceId', 'text', required)
      .addColumn('title', 'text', required)
      .addColumn('points', 'integer', required)
      .addColumn('earnedAt', 'text', required)
      .addPrimaryKeyConstraint('awardsKey', ['personId', 'sourceId'])
      .execute();
    await schema.createIndex('awardsOfSource').on('awards').column('sourceId').execute();
  },
};
