import type { Instant } from '#core/time';
import { belongsTo, type Migrations, primaryKey, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** One with a room serves other classes too, and is still the business of the class that paired it. */
    beacons: {
      id: string;
      siteId: string;
      classId: string;
      room: string | null;
      name: string;
      identity: string | null;
      eidKey: string | null;
      eidExponent: number | null;
      eidStartedAt: Instant | null;
      pairedAt: Instant;
      minimumRssi: number;
    };
  }
}

export const beaconMigrations: Migrations = {
  async '0031-beacons'({ schema }) {
    await schema
      .createTable('beacons')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('room', 'text')
      .addColumn('name', 'text', required)
      .addColumn('identity', 'text')
      .addColumn('eidKey', 'text')
      .addColumn('eidExponent', 'integer')
      .addColumn('eidStartedAt', 'text')
      .addColumn('pairedAt', 'text', required)
      .addColumn('minimumRssi', 'integer', required)
      .execute();
  },
};
