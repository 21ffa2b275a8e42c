import type { CreateTableBuilder } from 'kysely';
import type { Day } from '#core/time';
import { belongsTo, type Migrations, oneFor, required } from '#platform/server/database';
import type { BundleSource } from '../domain';

interface Link {
  siteId: string;
  sourceId: string;
}

declare module '#platform/server/database' {
  interface Tables {
    /** `url` and `token` are encrypted: an address can hold a key. */
    rosterSources: BundleSource & { siteId: string; token: string };
    /** A school's link is kept at the site that imports it. `isGone` says that an import archived the thing, and so may bring it back. */
    sourcedThings: Link & { kind: 'school' | 'term' | 'course' | 'class'; localId: string; isGone: 0 | 1 };
    /** `agents` are the source ids of their guardians or children, as the source last listed them. */
    sourcedPeople: Link & { personId: string; isGone: 0 | 1; agents: string };
    /** As the source last gave it. A teacher's has no `enrolmentId`. */
    sourcedEnrolments: Link & {
      classId: string;
      personId: string;
      enrolmentId: string | null;
      firstDay: Day | null;
      lastDay: Day | null;
    };
  }
}

export const oneRosterMigrations: Migrations = {
  async '0062-oneroster'({ schema }) {
    await schema
      .createTable('rosterSources')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('url', 'text', required)
      .addColumn('token', 'text', required)
      .addColumn('school', 'text', required)
      .addColumn('dateOrder', 'text')
      .execute();

    const links = (name: string): CreateTableBuilder<string, string> =>
      schema.createTable(name).addColumn('siteId', 'text', belongsTo('sites')).addColumn('sourceId', 'text', required);

    await links('sourcedThings')
      .addColumn('kind', 'text', required)
      .addColumn('localId', 'text', required)
      .addColumn('isGone', 'integer', required)
      .addPrimaryKeyConstraint('sourcedThingsKey', ['siteId', 'kind', 'sourceId'])
      .execute();
    await links('sourcedPeople')
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('isGone', 'integer', required)
      .addColumn('agents', 'text', required)
      .addPrimaryKeyConstraint('sourcedPeopleKey', ['siteId', 'sourceId'])
      .execute();
    await links('sourcedEnrolments')
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('enrolmentId', 'text')
      .addColumn('firstDay', 'text')
      .addColumn('lastDay', 'text')
      .addPrimaryKeyConstraint('sourcedEnrolmentsKey', ['siteId', 'sourceId'])
      .execute();
  },
};
