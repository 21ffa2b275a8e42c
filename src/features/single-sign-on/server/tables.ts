import type { Role } from '#core/actor';
import { belongsTo, type Migrations, primaryKey, required } from '#platform/server/database';
import type { Provider } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    identityProviders: Pick<Provider, 'id' | 'name' | 'issuer' | 'clientId' | 'rolesClaim'> & {
      siteId: string;
      encryptedSecret: string;
      /** Separated by spaces. */
      domains: string;
      trustsAddresses: 0 | 1;
      addsPeople: 0 | 1;
    };
    providerRoles: { providerId: string; role: Role; value: string };
    /** After the first sign-in, a person is known by the provider's id for them, whatever becomes of their address. */
    identities: { providerId: string; subject: string; personId: string };
  }
}

export const signOnMigrations: Migrations = {
  async '0017-single-sign-on'({ schema }) {
    await schema
      .createTable('identityProviders')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('name', 'text', required)
      .addColumn('issuer', 'text', required)
      .addColumn('clientId', 'text', required)
      .addColumn('encryptedSecret', 'text', required)
      .addColumn('domains', 'text', required)
      .addColumn('trustsAddresses', 'integer', required)
      .addColumn('addsPeople', 'integer', required)
      .addColumn('rolesClaim', 'text', required)
      .execute();

    await schema
      .createTable('providerRoles')
      .addColumn('providerId', 'text', belongsTo('identityProviders'))
      .addColumn('role', 'text', required)
      .addColumn('value', 'text', required)
      .execute();

    await schema
      .createTable('identities')
      .addColumn('providerId', 'text', belongsTo('identityProviders'))
      .addColumn('subject', 'text', required)
      .addColumn('personId', 'text', belongsTo('people'))
      .addPrimaryKeyConstraint('identitiesKey', ['providerId', 'subject'])
      .addUniqueConstraint('identitiesOfPerson', ['personId', 'providerId'])
      .execute();
  },
};
