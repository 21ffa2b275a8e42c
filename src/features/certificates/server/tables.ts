import { belongsTo, type Migrations, mayBelongTo, primaryKey, required } from '#platform/server/database';
import type { Certificate } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** What was printed, so that later edits change no certificate. Other words get another code. */
    certificates: Omit<Certificate, 'kind' | 'isAlias'> & {
      participantId: string;
      eventId: string | null;
      campaignId: string | null;
      isAlias: 0 | 1;
    };
  }
}

export const certificateMigrations: Migrations = {
  async '0036-certificates'({ schema }) {
    await schema
      .createTable('certificates')
      .addColumn('code', 'text', primaryKey)
      .addColumn('participantId', 'text', belongsTo('participants'))
      .addColumn('eventId', 'text', mayBelongTo('events'))
      .addColumn('campaignId', 'text', mayBelongTo('campaigns'))
      .addColumn('issuer', 'text', required)
      .addColumn('holder', 'text', required)
      .addColumn('isAlias', 'integer', required)
      .addColumn('subject', 'text', required)
      .addColumn('firstDay', 'text', required)
      .addColumn('lastDay', 'text', required)
      .addColumn('visits', 'integer', required)
      .addColumn('points', 'integer', required)
      .execute();
    await schema.createIndex('certificatesOfParticipant').on('certificates').column('participantId').execute();
  },
};
