import type { Instant } from '#core/time';
import { belongsTo, type Migrations, mayBelongTo, primaryKey, required } from '#platform/server/database';
import type { Grievance, Outcome } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    complaints: Grievance & {
      id: string;
      siteId: string;
      personId: string;
      authorId: string | null;
      excerpt: string;
      createdAt: Instant;
      outcome: Outcome | null;
    };
  }
}

export const moderationMigrations: Migrations = {
  async '0044-moderation'({ schema }) {
    await schema
      .createTable('complaints')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('authorId', 'text', mayBelongTo('people'))
      .addColumn('kind', 'text', required)
      .addColumn('subjectId', 'text', required)
      .addColumn('reason', 'text', required)
      .addColumn('excerpt', 'text', required)
      .addColumn('createdAt', 'text', required)
      .addColumn('outcome', 'text')
      .execute();
    await schema.createIndex('complaintsOfSubject').on('complaints').column('subjectId').execute();
  },
};
