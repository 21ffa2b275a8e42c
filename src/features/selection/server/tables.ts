import type { Day, Instant } from '#core/time';
import { belongsTo, type Migrations, mayBelongTo, oneFor, primaryKey, required } from '#platform/server/database';
import type { Meeting, Period, Selection } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    selectionPeriods: Omit<Period, 'needsClearance'> & {
      termId: string;
      needsClearance: 0 | 1;
      /** The first day that students were told of, and the last day after which seats were freed. A period may move. */
      announcedDay: Day | null;
      settledDay: Day | null;
    };
    /** It gets its class when the first selection with it is approved. */
    offerings: {
      id: string;
      termId: string;
      courseId: string;
      section: string;
      credits: number;
      isPassFail: 0 | 1;
      seats: number;
      teacherId: string | null;
      classId: string | null;
    };
    meetings: Meeting & { offeringId: string };
    prerequisites: { offeringId: string; courseId: string };
    clearances: { termId: string; personId: string; clearedAt: Instant };
    /** A draft has no row. */
    selections: {
      termId: string;
      personId: string;
      state: Exclude<Selection['state'], 'draft'>;
      comment: string;
      changedAt: Instant;
    };
    /** Each holds a seat. */
    choices: { offeringId: string; personId: string; state: 'chosen' | 'enrolled' | 'dropping' };
  }
}

export const selectionMigrations: Migrations = {
  async '0041-selection'({ schema }) {
    await schema
      .createTable('selectionPeriods')
      .addColumn('termId', 'text', oneFor('terms'))
      .addColumn('firstDay', 'text', required)
      .addColumn('lastDay', 'text', required)
      .addColumn('maxCredits', 'double precision', required)
      .addColumn('needsClearance', 'integer', required)
      .addColumn('announcedDay', 'text')
      .addColumn('settledDay', 'text')
      .execute();

    await schema
      .createTable('offerings')
      .addColumn('id', 'text', primaryKey)
      .addColumn('termId', 'text', belongsTo('terms'))
      .addColumn('courseId', 'text', belongsTo('courses'))
      .addColumn('section', 'text', required)
      .addColumn('credits', 'double precision', required)
      .addColumn('isPassFail', 'integer', required)
      .addColumn('seats', 'integer', required)
      .addColumn('teacherId', 'text', mayBelongTo('people'))
      .addColumn('classId', 'text', mayBelongTo('classes'))
      .addUniqueConstraint('offeringsOfTerm', ['termId', 'courseId', 'section'])
      .execute();

    await schema
      .createTable('meetings')
      .addColumn('offeringId', 'text', belongsTo('offerings'))
      .addColumn('weekday', 'integer', required)
      .addColumn('time', 'text', required)
      .addColumn('minutes', 'integer', required)
      .addColumn('room', 'text', required)
      .addPrimaryKeyConstraint('meetingsKey', ['offeringId', 'weekday', 'time'])
      .execute();

    await schema
      .createTable('prerequisites')
      .addColumn('offeringId', 'text', belongsTo('offerings'))
      .addColumn('courseId', 'text', belongsTo('courses'))
      .addPrimaryKeyConstraint('prerequisitesKey', ['offeringId', 'courseId'])
      .execute();

    const byStudent = (name: string, column: string, table: string): ReturnType<typeof schema.createTable<string>> =>
      schema
        .createTable(name)
        .addColumn(column, 'text', belongsTo(table))
        .addColumn('personId', 'text', belongsTo('people'))
        .addPrimaryKeyConstraint(`${name}Key`, [column, 'personId'] as never[]);

    await byStudent('clearances', 'termId', 'terms').addColumn('clearedAt', 'text', required).execute();
    await byStudent('selections', 'termId', 'terms')
      .addColumn('state', 'text', required)
      .addColumn('comment', 'text', required)
      .addColumn('changedAt', 'text', required)
      .execute();
    await byStudent('choices', 'offeringId', 'offerings').addColumn('state', 'text', required).execute();
    await schema.createIndex('choicesOfPerson').on('choices').column('personId').execute();
  },
};
