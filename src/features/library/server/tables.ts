import type { Instant } from '#core/time';
import type { Removal } from '#features/files/server';
import { belongsTo, type Migrations, partOf, primaryKey, required } from '#platform/server/database';
import type { MaterialDetails } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    materials: Omit<MaterialDetails, 'fileId'> &
      Removal & { id: string; siteId: string; personId: string; createdAt: Instant };
    materialTexts: { materialId: string; text: string };
    /** The index for searching. It is a table of ours so that both databases find the same. */
    materialWords: { word: string; materialId: string; isInDetails: 0 | 1 };
    materialUses: { materialId: string; personId: string };
    materialReviews: {
      id: string;
      materialId: string;
      personId: string;
      stars: number;
      text: string;
      isByStaff: 0 | 1;
      isRecommended: 0 | 1;
      writtenAt: Instant;
    };
    librarySearches: { siteId: string; words: string; count: number };
  }
}

export const libraryMigrations: Migrations = {
  async '0049-library'({ schema }) {
    await schema
      .createTable('materials')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('title', 'text', required)
      .addColumn('description', 'text', required)
      .addColumn('field', 'text', required)
      .addColumn('subject', 'text', required)
      .addColumn('type', 'text', required)
      .addColumn('createdAt', 'text', required)
      .addColumn('removedAt', 'text')
      .addColumn('removedBy', 'text')
      .execute();

    await schema
      .createTable('materialTexts')
      .addColumn('materialId', 'text', (column) => partOf('materials')(column).primaryKey())
      .addColumn('text', 'text', required)
      .execute();

    await schema
      .createTable('materialWords')
      .addColumn('word', 'text', required)
      .addColumn('materialId', 'text', partOf('materials'))
      .addColumn('isInDetails', 'integer', required)
      .addPrimaryKeyConstraint('materialWordsKey', ['word', 'materialId'])
      .execute();
    await schema.createIndex('wordsOfMaterial').on('materialWords').column('materialId').execute();

    await schema
      .createTable('materialUses')
      .addColumn('materialId', 'text', partOf('materials'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addPrimaryKeyConstraint('materialUsesKey', ['materialId', 'personId'])
      .execute();

    await schema
      .createTable('materialReviews')
      .addColumn('id', 'text', primaryKey)
      .addColumn('materialId', 'text', partOf('materials'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('stars', 'integer', required)
      .addColumn('text', 'text', required)
      .addColumn('isByStaff', 'integer', required)
      .addColumn('isRecommended', 'integer', required)
      .addColumn('writtenAt', 'text', required)
      .addUniqueConstraint('materialReviewsKey', ['materialId', 'personId'])
      .execute();

    await schema
      .createTable('librarySearches')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('words', 'text', required)
      .addColumn('count', 'integer', required)
      .addPrimaryKeyConstraint('librarySearchesKey', ['siteId', 'words'])
      .execute();
  },
};
