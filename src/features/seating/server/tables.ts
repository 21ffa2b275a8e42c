import { belongsTo, type Migrations, mayBelongTo, required } from '#platform/server/database';
import type { Seat } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    seats: Seat & { classId: string; groupId: string | null };
  }
}

export const seatingMigrations: Migrations = {
  async '0022-seating'({ schema }) {
    await schema
      .createTable('seats')
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('groupId', 'text', mayBelongTo('classGroups'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('row', 'integer', required)
      .addColumn('column', 'integer', required)
      .execute();
    await schema.createIndex('seatsOfClass').on('seats').column('classId').execute();
  },
};
