import type { Status } from '#core/status';
import { belongsTo, type Migrations, oneFor, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** Follows from the ledger, and can be rebuilt from it. An unmarked person has no row. */
    statuses: { sessionId: string; personId: string; status: Status; hours: number | null };
    rollRules: { siteId: string; editMinutes: number | null; acceptsDelayed: 0 | 1; offersLate: 0 | 1 };
    notes: { entryId: string; text: string; salt: string };
    /** What backs a check-in. A photo is the file named after the entry. */
    evidence: {
      entryId: string;
      salt: string;
      ticket: string | null;
      pass: string | null;
      card: string | null;
      latitude: number | null;
      longitude: number | null;
      accuracy: number | null;
      metres: number | null;
      photoUntil: string | null;
    };
  }
}

export const markMigrations: Migrations = {
  async '0007-marks'({ schema }) {
    await schema
      .createTable('statuses')
      .addColumn('sessionId', 'text', belongsTo('sessions'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('status', 'text', required)
      .addColumn('hours', 'integer')
      .addPrimaryKeyConstraint('statusesKey', ['sessionId', 'personId'])
      .execute();

    await schema
      .createTable('rollRules')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('editMinutes', 'integer')
      .addColumn('acceptsDelayed', 'integer', required)
      .addColumn('offersLate', 'integer', required)
      .execute();

    await schema
      .createTable('notes')
      .addColumn('entryId', 'text', oneFor('entries'))
      .addColumn('text', 'text', required)
      .addColumn('salt', 'text', required)
      .execute();

    await schema
      .createTable('evidence')
      .addColumn('entryId', 'text', oneFor('entries'))
      .addColumn('salt', 'text', required)
      .addColumn('ticket', 'text')
      .addColumn('pass', 'text')
      .addColumn('card', 'text')
      .addColumn('latitude', 'double precision')
      .addColumn('longitude', 'double precision')
      .addColumn('accuracy', 'double precision')
      .addColumn('metres', 'integer')
      .addColumn('photoUntil', 'text')
      .execute();
    await schema.createIndex('photosByExpiry').on('evidence').column('photoUntil').execute();
  },
};
