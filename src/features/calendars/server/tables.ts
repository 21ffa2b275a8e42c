import { entriesTable, type Followed, withFollowing } from '#features/guide/server';
import { type Migrations, partOf, required } from '#platform/server/database';
import type { CalendarDetails, EventDetails } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** `importedHash` is of what its address last gave, so that an hour with no news changes nothing. */
    calendars: Followed & {
      siteId: string;
      kind: CalendarDetails['kind'];
      freesDays: 0 | 1;
      importedHash: string | null;
    };
    calendarEvents: EventDetails & { id: string; siteId: string; isImported: 0 | 1 };
  }
}

export const calendarMigrations: Migrations = {
  async '0052-calendars'({ schema }) {
    await withFollowing(entriesTable(schema, 'calendars'))
      .addColumn('kind', 'text', required)
      .addColumn('freesDays', 'integer', required)
      .addColumn('importedHash', 'text')
      .execute();

    await entriesTable(schema, 'calendarEvents')
      .addColumn('calendarId', 'text', partOf('calendars'))
      .addColumn('place', 'text', required)
      .addColumn('firstDay', 'text', required)
      .addColumn('lastDay', 'text', required)
      .addColumn('time', 'text')
      .addColumn('isImported', 'integer', required)
      .execute();
  },
};
