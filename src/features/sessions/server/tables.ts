import type { ClockTime, Day, Instant } from '#core/time';
import { belongsTo, type Migrations, mayBelongTo, primaryKey, required } from '#platform/server/database';
import type { SessionType, SessionWithRoll } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    sessions: {
      id: string;
      /** Null for a sitting of an event. */
      classId: string | null;
      groupId: string | null;
      seriesId: string | null;
      day: Day;
      time: ClockTime;
      zone: string;
      startsAt: Instant;
      endsAt: Instant;
      room: string;
      topic: string;
      type: SessionType | null;
      /** Its number in the shift, where a timetable placed it. */
      period: number | null;
      /** A teacher began it on the spot. */
      unplanned: 0 | 1;
      /** The timetable no longer has it. It is cancelled, and shown only if its roll was taken all the same. */
      withdrawn: 0 | 1;
      cancelled: 0 | 1;
      /** The calendar occurrence that it came from, and a hash of what that said when it was last imported. */
      sourceKey: string | null;
      sourceHash: string | null;
      /** When it was published to another system. Its marks are then locked. */
      publishedAt: Instant | null;
      /** These two follow from the ledger. */
      roll: SessionWithRoll['roll'];
      held: 0 | 1;
    };
    /** A teacher who takes the roll of one session of a class that isn't theirs. */
    covers: { sessionId: string; personId: string; createdAt: Instant };
    freeDays: { id: string; siteId: string; classId: string | null; firstDay: Day; lastDay: Day; name: string };
  }
}

export const sessionMigrations: Migrations = {
  async '0005-sessions'({ schema }) {
    await schema
      .createTable('sessions')
      .addColumn('id', 'text', primaryKey)
      .addColumn('classId', 'text', mayBelongTo('classes'))
      .addColumn('groupId', 'text', mayBelongTo('classGroups'))
      .addColumn('seriesId', 'text')
      .addColumn('day', 'text', required)
      .addColumn('time', 'text', required)
      .addColumn('zone', 'text', required)
      .addColumn('startsAt', 'text', required)
      .addColumn('endsAt', 'text', required)
      .addColumn('room', 'text', required)
      .addColumn('topic', 'text', required)
      .addColumn('type', 'text')
      .addColumn('period', 'integer')
      .addColumn('unplanned', 'integer', required)
      .addColumn('withdrawn', 'integer', required)
      .addColumn('cancelled', 'integer', required)
      .addColumn('sourceKey', 'text')
      .addColumn('sourceHash', 'text')
      .addColumn('roll', 'text', required)
      .addColumn('held', 'integer', required)
      .execute();
    // Not unique: a session started offline must be accepted even if one was planned for that minute meanwhile.
    await schema.createIndex('sessionsOfClass').on('sessions').columns(['classId', 'startsAt']).execute();

    await schema.createIndex('sessionsByDay').on('sessions').column('day').execute();

    await schema
      .createTable('covers')
      .addColumn('sessionId', 'text', belongsTo('sessions'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('createdAt', 'text', required)
      .addPrimaryKeyConstraint('coversKey', ['personId', 'sessionId'])
      .execute();

    await schema
      .createTable('freeDays')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('classId', 'text', mayBelongTo('classes'))
      .addColumn('firstDay', 'text', required)
      .addColumn('lastDay', 'text', required)
      .addColumn('name', 'text', required)
      .execute();
    await schema.createIndex('freeDaysOfSite').on('freeDays').columns(['siteId', 'classId']).execute();
  },

  async '0067-published-sessions'({ schema }) {
    await schema.alterTable('sessions').addColumn('publishedAt', 'text').execute();
  },
};
