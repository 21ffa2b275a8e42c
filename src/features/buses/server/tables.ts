import { entriesTable } from '#features/guide/server';
import { belongsTo, type Migrations, partOf, primaryKey, required } from '#platform/server/database';
import type { Run, Service } from '../domain';

interface Entry {
  id: string;
  siteId: string;
  name: string;
  /** Whose feed it was imported from. */
  agency: string | null;
}

declare module '#platform/server/database' {
  interface Tables {
    busStops: Entry & { latitude: number; longitude: number };
    busLines: Entry & { colour: string; zone: string; takesRequests: 0 | 1 };
    /** `path` is JSON. */
    busDirections: { id: string; lineId: string; place: number; headsign: string; path: string };
    busCalls: { directionId: string; place: number; stopId: string; after: number };
    /** Its lists are separated by spaces. */
    busServices: Pick<Service, 'holidays' | 'firstDay' | 'lastDay'> &
      Record<'directionId' | 'weekdays' | 'extraDays' | 'exceptDays' | 'starts', string> & { place: number };
    seatRequests: Run & { lineId: string; personId: string };
  }
}

export const busMigrations: Migrations = {
  async '0054-buses'({ schema }) {
    await entriesTable(schema, 'busStops')
      .addColumn('agency', 'text')
      .addColumn('latitude', 'double precision', required)
      .addColumn('longitude', 'double precision', required)
      .execute();
    await entriesTable(schema, 'busLines')
      .addColumn('agency', 'text')
      .addColumn('colour', 'text', required)
      .addColumn('zone', 'text', required)
      .addColumn('takesRequests', 'integer', required)
      .execute();

    await schema
      .createTable('busDirections')
      .addColumn('id', 'text', primaryKey)
      .addColumn('lineId', 'text', partOf('busLines'))
      .addColumn('place', 'integer', required)
      .addColumn('headsign', 'text', required)
      .addColumn('path', 'text', required)
      .execute();

    await schema
      .createTable('busCalls')
      .addColumn('directionId', 'text', partOf('busDirections'))
      .addColumn('place', 'integer', required)
      .addColumn('stopId', 'text', belongsTo('busStops'))
      .addColumn('after', 'integer', required)
      .addPrimaryKeyConstraint('busCallsKey', ['directionId', 'place'])
      .execute();
    await schema.createIndex('callsAtStop').on('busCalls').column('stopId').execute();

    await schema
      .createTable('busServices')
      .addColumn('directionId', 'text', partOf('busDirections'))
      .addColumn('place', 'integer', required)
      .addColumn('weekdays', 'text', required)
      .addColumn('holidays', 'text', required)
      .addColumn('firstDay', 'text')
      .addColumn('lastDay', 'text')
      .addColumn('extraDays', 'text', required)
      .addColumn('exceptDays', 'text', required)
      .addColumn('starts', 'text', required)
      .addPrimaryKeyConstraint('busServicesKey', ['directionId', 'place'])
      .execute();

    await schema
      .createTable('seatRequests')
      .addColumn('lineId', 'text', partOf('busLines'))
      .addColumn('day', 'text', required)
      .addColumn('headsign', 'text', required)
      .addColumn('start', 'integer', required)
      .addColumn('personId', 'text', belongsTo('people'))
      .addPrimaryKeyConstraint('seatRequestsKey', ['lineId', 'day', 'headsign', 'start', 'personId'])
      .execute();
  },
};
