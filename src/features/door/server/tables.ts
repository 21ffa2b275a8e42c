import type { Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** Says whom an entry admitted, which the entry itself only commits to. */
    admissions: {
      id: string;
      sessionId: string;
      participantId: string;
      at: Instant;
      /** With the participant's number it gives the entry's hash. It is kept only as long as that number. */
      salt: string | null;
      /** The earliest of a person's admissions to a sitting counts, unless it was withdrawn. */
      counts: 0 | 1;
    };
  }
}

export const doorMigrations: Migrations = {
  async '0035-admissions'({ schema }) {
    await schema
      .createTable('admissions')
      .addColumn('id', 'text', oneFor('entries'))
      .addColumn('sessionId', 'text', belongsTo('sessions'))
      .addColumn('participantId', 'text', belongsTo('participants'))
      .addColumn('at', 'text', required)
      .addColumn('salt', 'text')
      .addColumn('counts', 'integer', required)
      .execute();
    await schema.createIndex('admissionsOfSitting').on('admissions').columns(['sessionId', 'counts', 'at']).execute();
    await schema
      .createIndex('admissionsOfParticipant')
      .on('admissions')
      .columns(['participantId', 'sessionId'])
      .execute();
  },
};
