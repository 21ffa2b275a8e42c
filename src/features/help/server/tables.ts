import { belongsTo, type Migrations, oneFor, required } from '#platform/server/database';
import type { HelpPage, Options } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    helpPages: HelpPage & { siteId: string };
    /** Its lists are separated by spaces. */
    helpOptions: Record<keyof Options | 'siteId', string>;
  }
}

export const helpMigrations: Migrations = {
  async '0057-help'({ schema }) {
    await schema
      .createTable('helpPages')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('name', 'text', required)
      .addColumn('language', 'text', required)
      .addColumn('text', 'text', required)
      .addPrimaryKeyConstraint('helpPagesKey', ['siteId', 'name', 'language'])
      .execute();

    await schema
      .createTable('helpOptions')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('colours', 'text', required)
      .addColumn('backgrounds', 'text', required)
      .addColumn('reminderMinutes', 'text', required)
      .addColumn('contactAddress', 'text', required)
      .execute();
  },
};
