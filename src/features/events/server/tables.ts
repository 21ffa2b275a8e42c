import type { Instant } from '#core/time';
import { belongsTo, type Migrations, mayBelongTo, oneFor, primaryKey, required } from '#platform/server/database';
import type { EventSettings } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    events: Omit<EventSettings, 'categories' | 'cancelled' | 'isPublic' | 'givesCertificates'> & {
      id: string;
      siteId: string;
      ownerId: string | null;
      /** One to a line. */
      categories: string;
      cancelled: 0 | 1;
      isPublic: 0 | 1;
      givesCertificates: 0 | 1;
      searchText: string;
      /** Of its first sitting and its last. */
      startsAt: Instant;
      endsAt: Instant;
      /** Who imported it and the calendar's event that it came from, and a hash of that one's words at the time. */
      sourceKey: string | null;
      sourceHash: string | null;
    };
    /** A session without a class. It is withdrawn and never deleted, since a device may hold scans for it. */
    sittings: {
      sessionId: string;
      eventId: string;
      /** Follows from the ledger. Counting at each scan would slow a door down as the hall fills. */
      admitted: number;
    };
    eventFeeds: {
      id: string;
      siteId: string;
      ownerId: string | null;
      url: string;
      programmeId: string | null;
      kind: string;
      points: number;
      readAt: Instant;
      /** A `Reason`, as JSON. */
      failure: string | null;
    };
    signUps: { eventId: string; passId: string };
    ratings: { eventId: string; passId: string; stars: number };
  }
}

export const eventMigrations: Migrations = {
  async '0034-events'({ schema }) {
    await schema
      .createTable('events')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('ownerId', 'text', mayBelongTo('people'))
      .addColumn('programmeId', 'text', mayBelongTo('programmes'))
      .addColumn('name', 'text', required)
      .addColumn('description', 'text', required)
      .addColumn('place', 'text', required)
      .addColumn('inCharge', 'text', required)
      .addColumn('kind', 'text', required)
      .addColumn('points', 'integer', required)
      .addColumn('capacity', 'integer')
      .addColumn('minAge', 'integer')
      .addColumn('maxAge', 'integer')
      .addColumn('categories', 'text', required)
      .addColumn('cancelled', 'integer', required)
      .addColumn('isPublic', 'integer', required)
      .addColumn('givesCertificates', 'integer', required)
      .addColumn('searchText', 'text', required)
      .addColumn('startsAt', 'text', required)
      .addColumn('endsAt', 'text', required)
      .addColumn('sourceKey', 'text')
      .addColumn('sourceHash', 'text')
      .execute();
    await schema.createIndex('eventsByEnd').on('events').columns(['siteId', 'endsAt']).execute();

    await schema
      .createTable('sittings')
      .addColumn('sessionId', 'text', oneFor('sessions'))
      .addColumn('eventId', 'text', belongsTo('events'))
      .addColumn('admitted', 'integer', required)
      .execute();
    await schema.createIndex('sittingsOfEvent').on('sittings').column('eventId').execute();

    await schema
      .createTable('eventFeeds')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('ownerId', 'text', mayBelongTo('people'))
      .addColumn('url', 'text', required)
      .addColumn('programmeId', 'text', mayBelongTo('programmes'))
      .addColumn('kind', 'text', required)
      .addColumn('points', 'integer', required)
      .addColumn('readAt', 'text', required)
      .addColumn('failure', 'text')
      .execute();

    const byPass = (name: string): ReturnType<typeof schema.createTable<string>> =>
      schema
        .createTable(name)
        .addColumn('eventId', 'text', belongsTo('events'))
        .addColumn('passId', 'text', belongsTo('passes'))
        .addPrimaryKeyConstraint(`${name}Key`, ['eventId', 'passId']);

    await byPass('signUps').execute();
    await byPass('ratings').addColumn('stars', 'integer', required).execute();
  },
};
