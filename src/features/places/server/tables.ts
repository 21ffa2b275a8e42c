import { entriesTable } from '#features/guide/server';
import { type Migrations, oneFor, required } from '#platform/server/database';
import type { Place, Tiles } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** `shape` is JSON, since nothing asks the database about geometry. */
    places: Omit<Place, 'shape'> & { siteId: string; shape: string };
    mapTiles: Tiles & { siteId: string };
  }
}

export const placeMigrations: Migrations = {
  async '0053-places'({ schema }) {
    await entriesTable(schema, 'places')
      .addColumn('code', 'text', required)
      .addColumn('category', 'text', required)
      .addColumn('description', 'text', required)
      .addColumn('hours', 'text', required)
      .addColumn('pictureId', 'text')
      .addColumn('shape', 'text', required)
      .execute();

    await schema
      .createTable('mapTiles')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('url', 'text', required)
      .addColumn('attribution', 'text', required)
      .execute();
  },
};
