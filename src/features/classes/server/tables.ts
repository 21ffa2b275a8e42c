import { sql } from 'kysely';
import type { Status } from '#core/status';
import type { Day, Instant } from '#core/time';
import { belongsTo, type Migrations, mayBelongTo, oneFor, primaryKey, required } from '#platform/server/database';
import type { StartingStatus } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    courses: { id: string; siteId: string; code: string; name: string; archivedAt: Instant | null };
    classes: {
      id: string;
      siteId: string;
      courseId: string | null;
      code: string;
      /** The code in lower case, since people type it either way. */
      codeKey: string;
      name: string;
      startWith: StartingStatus | null;
      closeWith: Status;
      requiredPercent: number | null;
      freeAbsences: number;
      hourMinutes: number | null;
      recordsTimes: 0 | 1;
      archivedAt: Instant | null;
    };
    classRules: { siteId: string; teachersCreate: 0 | 1 };
    classTeachers: { classId: string; personId: string };
    classGroups: { id: string; classId: string; name: string; archivedAt: Instant | null };
    /** A member has a row without a group for each stay in the class, and one more for each stay in a group. */
    enrolments: {
      id: string;
      classId: string;
      groupId: string | null;
      personId: string;
      firstDay: Day | null;
      lastDay: Day | null;
    };
  }
}

export const classMigrations: Migrations = {
  async '0003-classes'({ schema }) {
    await schema
      .createTable('courses')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('code', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('archivedAt', 'text')
      .execute();

    await schema
      .createTable('classes')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('courseId', 'text', mayBelongTo('courses'))
      .addColumn('code', 'text', required)
      .addColumn('codeKey', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('startWith', 'text')
      .addColumn('closeWith', 'text', required)
      .addColumn('requiredPercent', 'integer')
      .addColumn('freeAbsences', 'integer', required)
      .addColumn('hourMinutes', 'integer')
      .addColumn('recordsTimes', 'integer', required)
      .addColumn('archivedAt', 'text')
      .execute();
    await schema
      .createIndex('currentClassCodes')
      .unique()
      .on('classes')
      .columns(['siteId', 'codeKey'])
      .where(sql.ref('archivedAt'), 'is', null)
      .execute();

    await schema
      .createTable('classRules')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('teachersCreate', 'integer', required)
      .execute();

    await schema
      .createTable('classTeachers')
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addPrimaryKeyConstraint('classTeachersKey', ['classId', 'personId'])
      .execute();
    await schema.createIndex('classesOfTeacher').on('classTeachers').column('personId').execute();

    await schema
      .createTable('classGroups')
      .addColumn('id', 'text', primaryKey)
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('name', 'text', required)
      .addColumn('archivedAt', 'text')
      .execute();
    await schema.createIndex('groupsOfClass').on('classGroups').column('classId').execute();

    await schema
      .createTable('enrolments')
      .addColumn('id', 'text', primaryKey)
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('groupId', 'text', mayBelongTo('classGroups'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('firstDay', 'text')
      .addColumn('lastDay', 'text')
      .execute();
    await schema.createIndex('enrolmentsOfClass').on('enrolments').columns(['classId', 'personId']).execute();
    await schema.createIndex('enrolmentsOfPerson').on('enrolments').column('personId').execute();
  },
};
