import type { Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';
import type { FileLimits, StoredFile } from '../domain';

export type HolderKind = 'post' | 'assignment' | 'submission' | 'material' | 'message' | 'excuse' | 'guide' | 'planner';

declare module '#platform/server/database' {
  interface Tables {
    uploads: StoredFile & {
      siteId: string;
      personId: string;
      createdAt: Instant;
      partsReceived: number;
      holderKind: HolderKind | null;
      holderId: string | null;
      /** Since when nothing has shown it: it is new, was replaced, or what holds it was removed. */
      looseSince: Instant | null;
      isEvidence: 0 | 1;
    };
    fileLimits: FileLimits & { siteId: string };
  }
}

export const fileMigrations: Migrations = {
  async '0043-files'({ schema }) {
    await schema
      .createTable('uploads')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('name', 'text', required)
      .addColumn('size', 'integer', required)
      .addColumn('createdAt', 'text', required)
      .addColumn('partsReceived', 'integer', required)
      .addColumn('holderKind', 'text')
      .addColumn('holderId', 'text')
      .addColumn('looseSince', 'text')
      .addColumn('isEvidence', 'integer', required)
      .execute();
    for (const column of ['personId', 'holderId', 'looseSince'])
      await schema.createIndex(`uploads_${column}`).on('uploads').column(column).execute();

    await schema
      .createTable('fileLimits')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('fileMegabytes', 'integer', required)
      .addColumn('studentMegabytes', 'integer', required)
      .addColumn('staffMegabytes', 'integer', required)
      .execute();
  },
};
