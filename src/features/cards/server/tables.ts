import type { Instant } from '#core/time';
import { belongsTo, type Migrations, primaryKey, required } from '#platform/server/database';
import type { Blocked } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** A document number has a row only while it is blocked. */
    cards: {
      id: string;
      siteId: string;
      personId: string;
      key: string;
      issuedAt: Instant;
      blocked: Blocked;
      blockedAt: Instant | null;
    };
  }
}

export const cardMigrations: Migrations = {
  async '0029-cards'({ schema }) {
    await schema
      .createTable('cards')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('key', 'text', required)
      .addColumn('issuedAt', 'text', required)
      .addColumn('blocked', 'text')
      .addColumn('blockedAt', 'text')
      .addUniqueConstraint('cardsByKey', ['key', 'siteId'])
      .execute();

    await schema.createIndex('cardsOfPerson').on('cards').column('personId').execute();
  },
};
