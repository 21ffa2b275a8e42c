import { belongsTo, type Migrations, primaryKey } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** So that a change that is sent again doesn't undo what was done since. */
    appliedChanges: { id: string; classId: string };
  }
}

export const syncMigrations: Migrations = {
  async '0023-changes'({ schema }) {
    await schema
      .createTable('appliedChanges')
      .addColumn('id', 'text', primaryKey)
      .addColumn('classId', 'text', belongsTo('classes'))
      .execute();
  },
};
