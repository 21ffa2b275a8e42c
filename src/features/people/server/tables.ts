import { sql } from 'kysely';
import type { Role } from '#core/actor';
import type { Language } from '#core/languages';
import type { Day, Instant } from '#core/time';
import { belongsTo, type Migrations, primaryKey, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    people: {
      id: string;
      siteId: string;
      externalId: string | null;
      name: string;
      givenName: string;
      familyName: string;
      email: string | null;
      phone: string | null;
      /** What the institution calls them, in lower case. The name that they sign in with is their account's. */
      username: string | null;
      photoId: string | null;
      searchText: string;
      sortKey: string;
      /** Their last day in every class, for as long as they are archived. */
      archivedOn: Day | null;
      /** They stay on their rolls, but cannot sign in: by an administrator's decision, or by their own. */
      barred: 'suspended' | 'deactivated' | null;
      /** What they last used the app in. */
      language: Language | null;
      createdAt: Instant;
      /** When they got an account. */
      joinedAt: Instant | null;
      erasedAt: Instant | null;
    };
    roles: { personId: string; role: Role };
    guardianships: { personId: string; guardianId: string };
  }
}

export const peopleMigrations: Migrations = {
  async '0002-people'({ schema }) {
    await schema
      .createTable('people')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('externalId', 'text')
      .addColumn('name', 'text', required)
      .addColumn('givenName', 'text', required)
      .addColumn('familyName', 'text', required)
      .addColumn('email', 'text')
      .addColumn('phone', 'text')
      .addColumn('username', 'text')
      .addColumn('photoId', 'text')
      .addColumn('searchText', 'text', required)
      .addColumn('sortKey', 'text', required)
      .addColumn('archivedOn', 'text')
      .addColumn('barred', 'text')
      .addColumn('language', 'text')
      .addColumn('createdAt', 'text', required)
      .addColumn('joinedAt', 'text')
      .addColumn('erasedAt', 'text')
      .addUniqueConstraint('peopleExternalId', ['siteId', 'externalId'])
      .addUniqueConstraint('peopleUsername', ['siteId', 'username'])
      .execute();
    await schema.createIndex('peopleInOrder').on('people').columns(['siteId', 'sortKey']).execute();
    await schema.createIndex('peopleByEmail').on('people').expression(sql`lower(email)`).execute();
    await schema.createIndex('peopleByExternalId').on('people').expression(sql`lower(external_id)`).execute();
    await schema.createIndex('peopleByPhone').on('people').column('phone').execute();

    await schema
      .createTable('roles')
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('role', 'text', required)
      .addPrimaryKeyConstraint('rolesKey', ['personId', 'role'])
      .execute();

    await schema
      .createTable('guardianships')
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('guardianId', 'text', belongsTo('people'))
      .addPrimaryKeyConstraint('guardianshipsKey', ['personId', 'guardianId'])
      .execute();
    await schema.createIndex('childrenOfGuardian').on('guardianships').column('guardianId').execute();
  },
};
