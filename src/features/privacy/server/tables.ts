import type { Language } from '#core/languages';
import type { Instant } from '#core/time';
import { appendOnly, belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';
import type { Period } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    privacyNotices: { siteId: string; version: number; language: Language; text: string; publishedAt: Instant };
    /** Each change of mind is a row of its own. */
    consents: { id: string; personId: string; version: number; agrees: 0 | 1; at: Instant };
    erasureRequests: { personId: string; requestedAt: Instant };
    retentionPeriods: { siteId: string; period: Period; months: number | null };
  }
}

export const privacyMigrations: Migrations = {
  async '0020-privacy'(db) {
    const { schema } = db;

    await schema
      .createTable('privacyNotices')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('version', 'integer', required)
      .addColumn('language', 'text', required)
      .addColumn('text', 'text', required)
      .addColumn('publishedAt', 'text', required)
      .addPrimaryKeyConstraint('privacyNoticesKey', ['siteId', 'version', 'language'])
      .execute();
    await appendOnly(db, 'privacy_notices');

    await schema
      .createTable('consents')
      .addColumn('id', 'text', primaryKey)
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('version', 'integer', required)
      .addColumn('agrees', 'integer', required)
      .addColumn('at', 'text', required)
      .execute();
    await schema.createIndex('consentsOfPerson').on('consents').columns(['personId', 'version']).execute();

    await schema
      .createTable('erasureRequests')
      .addColumn('personId', 'text', oneFor('people'))
      .addColumn('requestedAt', 'text', required)
      .execute();

    await schema
      .createTable('retentionPeriods')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('period', 'text', required)
      .addColumn('months', 'integer')
      .addPrimaryKeyConstraint('retentionPeriodsKey', ['siteId', 'period'])
      .execute();
  },
};
