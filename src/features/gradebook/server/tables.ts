import type { Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';
import type { Assessment } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    assessments: Assessment & { classId: string; removedAt: Instant | null };
    /** A score is a decimal or `excused`, as text. It is a draft while it differs from the published one. */
    scores: { assessmentId: string; personId: string; score: string | null; published: string | null; version: number };
    scoreChanges: {
      id: string;
      assessmentId: string;
      personId: string;
      score: string | null;
      isPublication: 0 | 1;
      madeAt: Instant;
      madeBy: string;
    };
    /** What a class's final grades are recorded under. */
    courseTerms: {
      classId: string;
      /** Set by the catalogue, which then has fixed the rest too. */
      courseId: string | null;
      termId: string;
      credits: number;
      isPassFail: 0 | 1;
    };
  }
}

export const gradebookMigrations: Migrations = {
  async '0039-gradebook'({ schema }) {
    await schema
      .createTable('assessments')
      .addColumn('id', 'text', primaryKey)
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('name', 'text', required)
      .addColumn('type', 'text', required)
      .addColumn('day', 'text')
      .addColumn('maximum', 'double precision', required)
      .addColumn('weight', 'double precision', required)
      .addColumn('version', 'integer', required)
      .addColumn('removedAt', 'text')
      .execute();
    await schema.createIndex('assessmentsOfClass').on('assessments').column('classId').execute();

    await schema
      .createTable('scores')
      .addColumn('assessmentId', 'text', belongsTo('assessments'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('score', 'text')
      .addColumn('published', 'text')
      .addColumn('version', 'integer', required)
      .addPrimaryKeyConstraint('scoresKey', ['assessmentId', 'personId'])
      .execute();

    await schema
      .createTable('scoreChanges')
      .addColumn('id', 'text', primaryKey)
      .addColumn('assessmentId', 'text', belongsTo('assessments'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('score', 'text')
      .addColumn('isPublication', 'integer', required)
      .addColumn('madeAt', 'text', required)
      .addColumn('madeBy', 'text', required)
      .execute();
    await schema.createIndex('changesOfScore').on('scoreChanges').columns(['assessmentId', 'personId']).execute();

    await schema
      .createTable('courseTerms')
      .addColumn('classId', 'text', oneFor('classes'))
      .addColumn('termId', 'text', belongsTo('terms'))
      .addColumn('credits', 'double precision', required)
      .addColumn('isPassFail', 'integer', required)
      .addColumn('courseId', 'text', (column) => column.references('courses.id'))
      .execute();
  },
};
