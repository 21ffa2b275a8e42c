import type { Instant } from '#core/time';
import { type Migrations, oneFor, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    calendarFeeds: { personId: string; secretHash: string; createdAt: Instant };
  }
}

export const scheduleMigrations: Migrations = {
  async '0059-calendar-feeds'({ schema }) {
    await schema
      .createTable('calendarFeeds')
      .addColumn('personId', 'text', oneFor('people'))
      .addColumn('secretHash', 'text', (column) => required(column).unique())
      .addColumn('createdAt', 'text', required)
      .execute();
  },
};
