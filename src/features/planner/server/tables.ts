import type { CreateTableBuilder } from 'kysely';
import { belongsTo, type Migrations, required } from '#platform/server/database';
import type { PlannerItem } from '../domain';

type Flags = 'isDone' | 'isCopy' | 'isDeleted';

declare module '#platform/server/database' {
  interface Tables {
    /** All kinds share a table, since they travel as one stream. `sequence` rises with each change of a person's. */
    plannerItems: Omit<PlannerItem, Flags> & Record<Flags, 0 | 1> & { personId: string; sequence: number };
  }
}

export const plannerMigrations: Migrations = {
  async '0058-planner'({ schema }) {
    let table: CreateTableBuilder<string, string> = schema
      .createTable('plannerItems')
      .addColumn('personId', 'text', belongsTo('people'));
    for (const column of ['id', 'kind', 'stamp', 'title', 'text', 'room'])
      table = table.addColumn(column, 'text', required);
    for (const column of ['parentId', 'day', 'time', 'weeklyUntil', 'fileId']) table = table.addColumn(column, 'text');
    for (const column of ['minutes', 'remindMinutes']) table = table.addColumn(column, 'integer');
    for (const column of ['isDone', 'isCopy', 'isDeleted', 'sequence'])
      table = table.addColumn(column, 'integer', required);

    await table.addPrimaryKeyConstraint('plannerItemsKey', ['personId', 'id']).execute();
    await schema.createIndex('plannerBySequence').on('plannerItems').columns(['personId', 'sequence']).execute();
  },
};
