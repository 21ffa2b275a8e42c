import type { Instant } from '#core/time';
import { type Migrations, mayBelongTo, oneFor } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    advisees: { personId: string; advisorId: string | null; projectConfirmedAt: Instant | null };
  }
}

export const advisingMigrations: Migrations = {
  async '0037-advisees'({ schema }) {
    await schema
      .createTable('advisees')
      .addColumn('personId', 'text', oneFor('people'))
      .addColumn('advisorId', 'text', mayBelongTo('people'))
      .addColumn('projectConfirmedAt', 'text')
      .execute();
    await schema.createIndex('adviseesOfAdvisor').on('advisees').column('advisorId').execute();
  },
};
