import type { Day, Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';
import type { WarningKind, WarningRules } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    warningRules: Omit<WarningRules, 'sameDayNotices'> & { siteId: string; sameDayNotices: 0 | 1 };
    /** Classes whose marks changed since they were last looked at. */
    dueChecks: { classId: string; dueAt: Instant };
    warnings: {
      id: string;
      personId: string;
      classId: string;
      kind: WarningKind;
      figure: number;
      raisedAt: Instant;
      endedAt: Instant | null;
    };
    /** Guardians hear once a day, of this session. */
    absenceNotices: { personId: string; day: Day; sessionId: string };
    followUps: { id: string; personId: string; authorId: string; text: string; createdAt: Instant };
  }
}

export const warningMigrations: Migrations = {
  async '0027-warnings'({ schema }) {
    await schema
      .createTable('warningRules')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('belowPercent', 'integer')
      .addColumn('runLength', 'integer')
      .addColumn('fallPoints', 'integer')
      .addColumn('sameDayNotices', 'integer', required)
      .execute();

    await schema
      .createTable('dueChecks')
      .addColumn('classId', 'text', oneFor('classes'))
      .addColumn('dueAt', 'text', required)
      .execute();

    await schema
      .createTable('warnings')
      .addColumn('id', 'text', primaryKey)
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('kind', 'text', required)
      .addColumn('figure', 'integer', required)
      .addColumn('raisedAt', 'text', required)
      .addColumn('endedAt', 'text')
      .execute();
    await schema.createIndex('warningsOfClass').on('warnings').column('classId').execute();

    await schema
      .createTable('absenceNotices')
      .addColumn('personId', 'text', oneFor('people'))
      .addColumn('day', 'text', required)
      .addColumn('sessionId', 'text', required)
      .execute();

    await schema
      .createTable('followUps')
      .addColumn('id', 'text', primaryKey)
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('authorId', 'text', required)
      .addColumn('text', 'text', required)
      .addColumn('createdAt', 'text', required)
      .execute();
    await schema.createIndex('followUpsOfPerson').on('followUps').column('personId').execute();
  },
};
