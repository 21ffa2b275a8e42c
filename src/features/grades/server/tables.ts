import type { Instant } from '#core/time';
import { belongsTo, type Migrations, mayBelongTo, oneFor, primaryKey, required } from '#platform/server/database';
import type { Scale } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    gradeRules: Omit<Scale, 'steps'> & { siteId: string };
    gradeSteps: {
      siteId: string;
      place: number;
      name: string;
      fromPercent: number | null;
      points: number;
      passes: 0 | 1;
    };
    /** It holds what its grade was worth, so that a new scale restates nothing. A correction is a new row. */
    results: {
      id: string;
      personId: string;
      termId: string;
      classId: string | null;
      code: string;
      name: string;
      credits: number;
      grade: string;
      points: number | null;
      passes: 0 | 1;
      givenAt: Instant;
      givenBy: string;
      /** When it was corrected or removed. */
      endedAt: Instant | null;
      removedBy: string | null;
    };
  }
}

export const gradeMigrations: Migrations = {
  async '0038-grades'({ schema }) {
    await schema
      .createTable('gradeRules')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('repeats', 'text', required)
      .addColumn('shortAttendanceGrade', 'text')
      .execute();

    await schema
      .createTable('gradeSteps')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('place', 'integer', required)
      .addColumn('name', 'text', required)
      .addColumn('fromPercent', 'double precision')
      .addColumn('points', 'double precision', required)
      .addColumn('passes', 'integer', required)
      .addPrimaryKeyConstraint('gradeStepsKey', ['siteId', 'place'])
      .execute();

    await schema
      .createTable('results')
      .addColumn('id', 'text', primaryKey)
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('termId', 'text', belongsTo('terms'))
      .addColumn('classId', 'text', mayBelongTo('classes'))
      .addColumn('code', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('credits', 'double precision', required)
      .addColumn('grade', 'text', required)
      .addColumn('points', 'double precision')
      .addColumn('passes', 'integer', required)
      .addColumn('givenAt', 'text', required)
      .addColumn('givenBy', 'text', required)
      .addColumn('endedAt', 'text')
      .addColumn('removedBy', 'text')
      .execute();
    await schema.createIndex('resultsOfPerson').on('results').column('personId').execute();
    await schema.createIndex('resultsOfClass').on('results').column('classId').execute();
  },
};
