import type { Role } from '#core/actor';
import type { Instant } from '#core/time';
import { belongsTo, type Migrations, mayBelongTo, oneFor, primaryKey, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** One that came by single sign-on has no password. */
    accounts: { id: string; username: string; passwordHash: string | null; createdAt: Instant };
    /** One account stands for one person at each site where its owner works or studies. */
    accountPeople: { personId: string; accountId: string };
    logins: {
      id: string;
      accountId: string;
      /** The only site that it opens, where that site's identity provider vouched for it. */
      onlySiteId: string | null;
      name: string;
      secretHash: string;
      createdAt: Instant;
      lastUsedAt: Instant;
    };
    /** `lastStep` is the time step of the last code taken, and null until a first code has confirmed the secret. */
    authenticators: { accountId: string; encryptedSecret: string; lastStep: number | null };
    recoveryCodes: { accountId: string; secretHash: string };
    passkeys: {
      id: string;
      accountId: string;
      name: string;
      origin: string;
      credentialId: string;
      publicKey: string;
      /** As text, since it may pass the largest integer of PostgreSQL. */
      counter: string;
      createdAt: Instant;
      lastUsedAt: Instant | null;
    };
    challenges: { secretHash: string; purpose: string; accountId: string | null; expiresAt: Instant };
    signInPolicies: { siteId: string; idleMinutes: number; staffNeedTwoStep: 0 | 1 };
    tokens: {
      id: string;
      siteId: string;
      name: string;
      secretHash: string;
      /** Words separated by spaces. */
      scopes: string;
      createdAt: Instant;
      expiresAt: Instant | null;
      /** A revoked token is kept, since its name stands in the history of its marks. */
      revokedAt: Instant | null;
    };
    invitations: {
      personId: string;
      secretHash: string;
      inviterRole: Role;
      expiresAt: Instant;
      /** It was made on the command line, and so may reset an account that other sites share. */
      isRecovery: 1 | null;
    };
    setUpLinks: { secretHash: string };
  }
}

export const accountMigrations: Migrations = {
  async '0004-accounts'({ schema }) {
    await schema
      .createTable('accounts')
      .addColumn('id', 'text', primaryKey)
      .addColumn('username', 'text', (column) => column.notNull().unique())
      .addColumn('passwordHash', 'text')
      .addColumn('createdAt', 'text', required)
      .execute();

    await schema
      .createTable('accountPeople')
      .addColumn('personId', 'text', oneFor('people'))
      .addColumn('accountId', 'text', belongsTo('accounts'))
      .execute();
    await schema.createIndex('peopleOfAccount').on('accountPeople').column('accountId').execute();

    await schema
      .createTable('logins')
      .addColumn('id', 'text', primaryKey)
      .addColumn('accountId', 'text', belongsTo('accounts'))
      .addColumn('onlySiteId', 'text', mayBelongTo('sites'))
      .addColumn('name', 'text', required)
      .addColumn('secretHash', 'text', (column) => column.notNull().unique())
      .addColumn('createdAt', 'text', required)
      .addColumn('lastUsedAt', 'text', required)
      .execute();
    await schema.createIndex('loginsOfAccount').on('logins').column('accountId').execute();

    await schema
      .createTable('tokens')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('name', 'text', required)
      .addColumn('secretHash', 'text', (column) => column.notNull().unique())
      .addColumn('scopes', 'text', required)
      .addColumn('createdAt', 'text', required)
      .addColumn('expiresAt', 'text')
      .addColumn('revokedAt', 'text')
      .execute();

    await schema
      .createTable('invitations')
      .addColumn('personId', 'text', oneFor('people'))
      .addColumn('secretHash', 'text', (column) => column.notNull().unique())
      .addColumn('inviterRole', 'text', required)
      .addColumn('isRecovery', 'integer')
      .addColumn('expiresAt', 'text', required)
      .execute();

    await schema.createTable('setUpLinks').addColumn('secretHash', 'text', primaryKey).execute();
  },

  async '0004-accounts-two-step'({ schema }) {
    await schema
      .createTable('authenticators')
      .addColumn('accountId', 'text', oneFor('accounts'))
      .addColumn('encryptedSecret', 'text', required)
      .addColumn('lastStep', 'integer')
      .execute();

    await schema
      .createTable('recoveryCodes')
      .addColumn('accountId', 'text', belongsTo('accounts'))
      .addColumn('secretHash', 'text', required)
      .addPrimaryKeyConstraint('recoveryCodesKey', ['accountId', 'secretHash'])
      .execute();

    await schema
      .createTable('signInPolicies')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('idleMinutes', 'integer', required)
      .addColumn('staffNeedTwoStep', 'integer', required)
      .execute();
  },

  async '0004-accounts-ways-in'({ schema }) {
    await schema
      .createTable('passkeys')
      .addColumn('id', 'text', primaryKey)
      .addColumn('accountId', 'text', belongsTo('accounts'))
      .addColumn('name', 'text', required)
      .addColumn('origin', 'text', required)
      .addColumn('credentialId', 'text', (column) => column.notNull().unique())
      .addColumn('publicKey', 'text', required)
      .addColumn('counter', 'text', required)
      .addColumn('createdAt', 'text', required)
      .addColumn('lastUsedAt', 'text')
      .execute();
    await schema.createIndex('passkeysOfAccount').on('passkeys').column('accountId').execute();

    await schema
      .createTable('challenges')
      .addColumn('secretHash', 'text', primaryKey)
      .addColumn('purpose', 'text', required)
      .addColumn('accountId', 'text', mayBelongTo('accounts'))
      .addColumn('expiresAt', 'text', required)
      .execute();
  },
};
