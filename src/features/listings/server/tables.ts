import { entriesTable } from '#features/guide/server';
import { type Migrations, required } from '#platform/server/database';
import type { Listing } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** An office's address, unlike a person's, needs no place in an export or erasure. */
    listings: Omit<Listing, 'phone' | 'email'> & { siteId: string; number: string; mailbox: string };
  }
}

export const listingMigrations: Migrations = {
  async '0056-listings'({ schema }) {
    let table = entriesTable(schema, 'listings');
    for (const column of ['kind', 'number', 'mailbox', 'url', 'room', 'hours', 'description'])
      table = table.addColumn(column, 'text', required);

    await table.execute();
  },
};
