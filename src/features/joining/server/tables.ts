import { belongsTo, type Migrations, mayBelongTo, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** Readable, since teachers show them again and again. */
    accessCodes: { classId: string; groupId: string | null; accessCode: string };
    /** Those who came with an access code, and so may end that enrolment themselves. */
    joiners: { classId: string; personId: string; enrolmentId: string };
  }
}

export const joiningMigrations: Migrations = {
  async '0028-joining'({ schema }) {
    await schema
      .createTable('accessCodes')
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('groupId', 'text', mayBelongTo('classGroups'))
      .addColumn('accessCode', 'text', required)
      .addUniqueConstraint('accessCodesKey', ['classId', 'groupId'])
      .execute();

    await schema
      .createTable('joiners')
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('enrolmentId', 'text', required)
      .addPrimaryKeyConstraint('joinersKey', ['classId', 'personId'])
      .execute();
  },
};
