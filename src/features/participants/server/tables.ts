import type { Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';
import type { Details, DocumentType, IdentityService } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** Someone who came to an event, or a programme's pass. They are on no list, and so are not `people`. */
    participants: Details & {
      id: string;
      siteId: string;
      type: DocumentType;
      /** Finds them again by their number. Without consent it does so at one event only. */
      fingerprint: string | null;
      encryptedNumber: string | null;
      searchText: string;
      consentedAt: Instant | null;
      consentText: string | null;
      /** When the identity service is next asked for what is missing. */
      lookupDueAt: Instant | null;
      lastSeenAt: Instant;
    };
    documentSettings: { siteId: string; types: string; pattern: string; consentText: string };
    identityServices: Omit<IdentityService, 'types'> & {
      siteId: string;
      types: string;
      encryptedSecret: string;
      /** Null since its last good answer. */
      failedAt: Instant | null;
      failure: string | null;
    };
  }
}

const SERVICE_COLUMNS = [
  ...['tokenUrl', 'clientId', 'encryptedSecret', 'scope', 'sendsSecretIn', 'lookupUrl', 'types'],
  ...['namePaths', 'sexPath', 'birthDatePath', 'categoryPath', 'femaleValues', 'maleValues', 'dateOrder'],
];

export const participantMigrations: Migrations = {
  async '0032-participants'({ schema }) {
    await schema
      .createTable('participants')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('type', 'text', required)
      .addColumn('fingerprint', 'text', (column) => column.unique())
      .addColumn('encryptedNumber', 'text')
      .addColumn('name', 'text')
      .addColumn('sex', 'text')
      .addColumn('birthDate', 'text')
      .addColumn('category', 'text')
      .addColumn('searchText', 'text', required)
      .addColumn('consentedAt', 'text')
      .addColumn('consentText', 'text')
      .addColumn('lookupDueAt', 'text')
      .addColumn('lastSeenAt', 'text', required)
      .execute();
    await schema.createIndex('participantsToLookUp').on('participants').columns(['siteId', 'lookupDueAt']).execute();

    await schema
      .createTable('documentSettings')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('types', 'text', required)
      .addColumn('pattern', 'text', required)
      .addColumn('consentText', 'text', required)
      .execute();

    const services = schema
      .createTable('identityServices')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('failedAt', 'text')
      .addColumn('failure', 'text');
    await SERVICE_COLUMNS.reduce((table, name) => table.addColumn(name, 'text', required), services).execute();
  },
};
