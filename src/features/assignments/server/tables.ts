import type { Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** Its name, maximum, weight and scores are those of the assessment with the same id, and are kept only there. */
    assignments: { id: string; text: string; dueAt: Instant };
    submissions: {
      id: string;
      assignmentId: string;
      personId: string;
      text: string;
      /** Null where the teacher marked work that was not handed in here. */
      submittedAt: Instant | null;
      feedback: string;
      markedAt: Instant | null;
      version: number;
    };
  }
}

export const assignmentMigrations: Migrations = {
  async '0047-assignments'({ schema }) {
    await schema
      .createTable('assignments')
      .addColumn('id', 'text', oneFor('assessments'))
      .addColumn('text', 'text', required)
      .addColumn('dueAt', 'text', required)
      .execute();

    await schema
      .createTable('submissions')
      .addColumn('id', 'text', primaryKey)
      .addColumn('assignmentId', 'text', belongsTo('assignments'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('text', 'text', required)
      .addColumn('submittedAt', 'text')
      .addColumn('feedback', 'text', required)
      .addColumn('markedAt', 'text')
      .addColumn('version', 'integer', required)
      .addUniqueConstraint('submissionsKey', ['assignmentId', 'personId'])
      .execute();
  },
};
