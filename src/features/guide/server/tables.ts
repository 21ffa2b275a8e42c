import type { CreateTableBuilder, SchemaModule } from 'kysely';
import { belongsTo, type Migrations, primaryKey, required } from '#platform/server/database';
import type { GuidePart } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    guideVersions: { siteId: string; part: GuidePart; version: string };
  }
}

/** For a migration: the columns that every list of the guide has. */
export function entriesTable(schema: SchemaModule, name: string): CreateTableBuilder<string, string> {
  return schema
    .createTable(name)
    .addColumn('id', 'text', primaryKey)
    .addColumn('siteId', 'text', belongsTo('sites'))
    .addColumn('name', 'text', required);
}

export const guideMigrations: Migrations = {
  async '0051-guide'({ schema }) {
    await schema
      .createTable('guideVersions')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('part', 'text', required)
      .addColumn('version', 'text', required)
      .addPrimaryKeyConstraint('guideVersionsKey', ['siteId', 'part'])
      .execute();
  },
};

export function withFollowing(table: CreateTableBuilder<string, string>): CreateTableBuilder<string, string> {
  return table.addColumn('url', 'text', required).addColumn('readAt', 'text').addColumn('failure', 'text');
}
