import { type Migrations, oneFor } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** Inconsistencies themselves follow from covers and unplanned sessions, so no way of taking a roll avoids one. */
    seenInconsistencies: { sessionId: string };
  }
}

export const supervisionMigrations: Migrations = {
  async '0024-supervision'({ schema }) {
    await schema.createTable('seenInconsistencies').addColumn('sessionId', 'text', oneFor('sessions')).execute();
  },
};
