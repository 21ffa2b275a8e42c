import type { Language } from '#core/languages';
import type { Instant } from '#core/time';
import { belongsTo, type Migrations, primaryKey, required } from '#platform/server/database';
import type { DocumentType, IssuedDocument, RequestState } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    documentTypes: Omit<DocumentType, 'isOffered'> & { siteId: string; isOffered: 0 | 1 };
    /** It repeats its type as that was when it was made. */
    documentRequests: Pick<DocumentType, 'id' | 'name' | 'fee' | 'generates' | 'question'> & {
      siteId: string;
      personId: string;
      copies: number;
      language: Language;
      note: string;
      details: string;
      state: RequestState;
      chargeId: string | null;
    };
    requestSteps: {
      id: string;
      requestId: string;
      state: RequestState;
      comment: string;
      takenAt: Instant;
      takenBy: string;
    };
    /** What was printed, so that it reads the same whatever becomes of the record. */
    issuedDocuments: Omit<IssuedDocument, 'lines'> & { requestId: string; body: string };
  }
}

export const paperworkMigrations: Migrations = {
  async '0042-paperwork'({ schema }) {
    const described = (name: string): ReturnType<typeof schema.createTable<string>> =>
      schema
        .createTable(name)
        .addColumn('id', 'text', primaryKey)
        .addColumn('siteId', 'text', belongsTo('sites'))
        .addColumn('name', 'text', required)
        .addColumn('fee', 'bigint', required)
        .addColumn('generates', 'text')
        .addColumn('question', 'text', required);

    await described('documentTypes').addColumn('isOffered', 'integer', required).execute();

    await described('documentRequests')
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('copies', 'integer', required)
      .addColumn('language', 'text', required)
      .addColumn('note', 'text', required)
      .addColumn('details', 'text', required)
      .addColumn('state', 'text', required)
      .addColumn('chargeId', 'text')
      .execute();
    await schema.createIndex('requestsByState').on('documentRequests').columns(['siteId', 'state']).execute();
    await schema.createIndex('requestsOfPerson').on('documentRequests').column('personId').execute();

    await schema
      .createTable('requestSteps')
      .addColumn('id', 'text', primaryKey)
      .addColumn('requestId', 'text', belongsTo('documentRequests'))
      .addColumn('state', 'text', required)
      .addColumn('comment', 'text', required)
      .addColumn('takenAt', 'text', required)
      .addColumn('takenBy', 'text', required)
      .execute();
    await schema.createIndex('stepsOfRequest').on('requestSteps').column('requestId').execute();

    await schema
      .createTable('issuedDocuments')
      .addColumn('code', 'text', primaryKey)
      .addColumn('requestId', 'text', (column) => belongsTo('documentRequests')(column).unique())
      .addColumn('issuer', 'text', required)
      .addColumn('title', 'text', required)
      .addColumn('holder', 'text', required)
      .addColumn('day', 'text', required)
      .addColumn('body', 'text', required)
      .execute();
  },
};
