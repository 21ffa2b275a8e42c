import type { Day, Instant } from '#core/time';
import { belongsTo, type Migrations, mayBelongTo, primaryKey, required } from '#platform/server/database';
import type { Decision } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    excuses: {
      id: string;
      siteId: string;
      personId: string;
      askerId: string;
      /** Set where it names sessions of one class only, whose teachers then see it. */
      classId: string | null;
      firstDay: Day;
      lastDay: Day;
      reason: string;
      createdAt: Instant;
      decision: Decision | null;
      deciderId: string | null;
      decidedAt: Instant | null;
      answer: string;
    };
    /** An excuse without any is for all sessions on its days. */
    excuseSessions: { excuseId: string; sessionId: string };
  }
}

export const excuseMigrations: Migrations = {
  async '0025-excuses'({ schema }) {
    await schema
      .createTable('excuses')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('askerId', 'text', required)
      .addColumn('classId', 'text', mayBelongTo('classes'))
      .addColumn('firstDay', 'text', required)
      .addColumn('lastDay', 'text', required)
      .addColumn('reason', 'text', required)
      .addColumn('createdAt', 'text', required)
      .addColumn('decision', 'text')
      .addColumn('deciderId', 'text')
      .addColumn('decidedAt', 'text')
      .addColumn('answer', 'text', required)
      .execute();
    await schema.createIndex('excusesOfPerson').on('excuses').column('personId').execute();
    await schema.createIndex('excusesOfSite').on('excuses').columns(['siteId', 'id']).execute();

    await schema
      .createTable('excuseSessions')
      .addColumn('excuseId', 'text', belongsTo('excuses'))
      .addColumn('sessionId', 'text', belongsTo('sessions'))
      .addPrimaryKeyConstraint('excuseSessionsKey', ['excuseId', 'sessionId'])
      .execute();
  },
};
