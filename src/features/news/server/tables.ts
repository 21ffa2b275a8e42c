import { entriesTable, type Followed, withFollowing } from '#features/guide/server';
import { belongsTo, type Migrations, partOf, required } from '#platform/server/database';
import type { NewsLink, Story } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    newsChannels: Followed & { siteId: string; showsMedia: 0 | 1 };
    /** `sourceHash` is of what its feed last said, so that an edit here stands until that changes. */
    stories: Omit<Story, 'links'> & { siteId: string; sourceHash: string | null; isHidden: 0 | 1 };
    storyLinks: NewsLink & { storyId: string; place: number };
    newsFollows: { channelId: string; personId: string };
  }
}

export const newsMigrations: Migrations = {
  async '0055-news'({ schema }) {
    await withFollowing(entriesTable(schema, 'newsChannels')).addColumn('showsMedia', 'integer', required).execute();

    await entriesTable(schema, 'stories')
      .addColumn('channelId', 'text', partOf('newsChannels'))
      .addColumn('text', 'text', required)
      .addColumn('publishedAt', 'text', required)
      .addColumn('pictureId', 'text')
      .addColumn('sourceHash', 'text')
      .addColumn('isHidden', 'integer', required)
      .execute();
    await schema.createIndex('storiesByTime').on('stories').columns(['siteId', 'publishedAt']).execute();

    await schema
      .createTable('storyLinks')
      .addColumn('storyId', 'text', partOf('stories'))
      .addColumn('place', 'integer', required)
      .addColumn('kind', 'text', required)
      .addColumn('url', 'text', required)
      .addColumn('label', 'text', required)
      .addPrimaryKeyConstraint('storyLinksKey', ['storyId', 'place'])
      .execute();

    await schema
      .createTable('newsFollows')
      .addColumn('channelId', 'text', partOf('newsChannels'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addPrimaryKeyConstraint('newsFollowsKey', ['channelId', 'personId'])
      .execute();
  },
};
