import type { Migrations } from '#platform/server/database';
import { belongsTo, mayBelongTo, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** Who a teacher said that a name in a meeting is, or that it is nobody. `key` is a hash of the name. */
    meetingNames: { classId: string; key: string; personId: string | null };
  }
}

export const markImportMigrations: Migrations = {
  async '0063-meeting-names'({ schema }) {
    await schema
      .createTable('meetingNames')
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('key', 'text', required)
      .addColumn('personId', 'text', mayBelongTo('people'))
      .addPrimaryKeyConstraint('meetingNamesKey', ['classId', 'key'])
      .execute();
  },
};
