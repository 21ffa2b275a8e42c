import type { ClockTime, Day, Instant } from '#core/time';
import type { SessionType } from '#features/sessions/domain';
import { belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** They don't overlap. One that was rolled over is closed: it can be read, and no longer changed. */
    schoolYears: { id: string; siteId: string; name: string; firstDay: Day; lastDay: Day; closedAt: Instant | null };
    studyPlans: { id: string; siteId: string; name: string; archivedAt: Instant | null };
    shifts: { id: string; siteId: string; name: string; archivedAt: Instant | null };
    /** A negative number is an hour outside the shift. */
    periods: { shiftId: string; number: number; starts: ClockTime; ends: ClockTime };
    homeGroups: { id: string; yearId: string; planId: string; shiftId: string; name: string; level: string };
    /** A person is in one home group at a time, and so in each of its classes. */
    homeGroupMembers: { id: string; homeGroupId: string; personId: string; firstDay: Day | null; lastDay: Day | null };
    homeGroupClasses: {
      classId: string;
      homeGroupId: string;
      /** A hash of what its sessions were last generated from, which tells whether they are behind the grid. */
      generatedFrom: string | null;
    };
    timetableSlots: {
      id: string;
      classId: string;
      weekday: number;
      period: number;
      room: string;
      type: SessionType | null;
    };
  }
}

export const timetableMigrations: Migrations = {
  async '0021-timetable'({ schema }) {
    await schema
      .createTable('schoolYears')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('name', 'text', required)
      .addColumn('firstDay', 'text', required)
      .addColumn('lastDay', 'text', required)
      .addColumn('closedAt', 'text')
      .execute();

    for (const table of ['studyPlans', 'shifts']) {
      await schema
        .createTable(table)
        .addColumn('id', 'text', primaryKey)
        .addColumn('siteId', 'text', belongsTo('sites'))
        .addColumn('name', 'text', required)
        .addColumn('archivedAt', 'text')
        .execute();
    }

    await schema
      .createTable('periods')
      .addColumn('shiftId', 'text', belongsTo('shifts'))
      .addColumn('number', 'integer', required)
      .addColumn('starts', 'text', required)
      .addColumn('ends', 'text', required)
      .addPrimaryKeyConstraint('periodsKey', ['shiftId', 'number'])
      .execute();

    await schema
      .createTable('homeGroups')
      .addColumn('id', 'text', primaryKey)
      .addColumn('yearId', 'text', belongsTo('schoolYears'))
      .addColumn('planId', 'text', belongsTo('studyPlans'))
      .addColumn('shiftId', 'text', belongsTo('shifts'))
      .addColumn('name', 'text', required)
      .addColumn('level', 'text', required)
      .execute();

    await schema
      .createTable('homeGroupMembers')
      .addColumn('id', 'text', primaryKey)
      .addColumn('homeGroupId', 'text', belongsTo('homeGroups'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('firstDay', 'text')
      .addColumn('lastDay', 'text')
      .execute();
    await schema.createIndex('membersOfHomeGroup').on('homeGroupMembers').column('homeGroupId').execute();
    await schema.createIndex('homeGroupsOfPerson').on('homeGroupMembers').column('personId').execute();

    await schema
      .createTable('homeGroupClasses')
      .addColumn('classId', 'text', oneFor('classes'))
      .addColumn('homeGroupId', 'text', belongsTo('homeGroups'))
      .addColumn('generatedFrom', 'text')
      .execute();
    await schema.createIndex('classesOfHomeGroup').on('homeGroupClasses').column('homeGroupId').execute();

    await schema
      .createTable('timetableSlots')
      .addColumn('id', 'text', primaryKey)
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('weekday', 'integer', required)
      .addColumn('period', 'integer', required)
      .addColumn('room', 'text', required)
      .addColumn('type', 'text')
      .addUniqueConstraint('timetableSlotsKey', ['classId', 'weekday', 'period'])
      .execute();
  },
};
