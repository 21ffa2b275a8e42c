import type { Generated } from 'kysely';
import type { Language } from '#core/languages';
import type { Purpose } from '#core/purposes';
import type { Day, Instant } from '#core/time';
import { belongsTo, type Migrations, primaryKey, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    sites: {
      id: string;
      /** The order of founding, which ids would get wrong after a clock was set back. */
      place: Generated<number>;
      name: string;
      zone: string;
      language: Language;
      logoId: string | null;
      purpose: Generated<Purpose>;
      showsFirstSteps: Generated<0 | 1>;
      /** Words separated by spaces. */
      areasOff: string;
      /** Names this history of the site. Devices that synced with another one start over and send their entries again. */
      epoch: string;
      /** Goes up with every change outside the ledger, so a device can ask cheaply whether there was one. */
      revision: number;
      createdAt: Instant;
    };
    terms: { id: string; siteId: string; name: string; firstDay: Day; lastDay: Day };
  }
}

export const siteMigrations: Migrations = {
  async '0001-sites'({ schema }) {
    await schema
      .createTable('sites')
      .addColumn('id', 'text', primaryKey)
      .addColumn('place', 'integer', (column) => column.notNull().defaultTo(0))
      .addColumn('name', 'text', required)
      .addColumn('zone', 'text', required)
      .addColumn('language', 'text', required)
      .addColumn('logoId', 'text')
      .addColumn('purpose', 'text', (column) => column.notNull().defaultTo('school'))
      .addColumn('showsFirstSteps', 'integer', (column) => column.notNull().defaultTo(1))
      .addColumn('areasOff', 'text', required)
      .addColumn('epoch', 'text', required)
      .addColumn('revision', 'integer', required)
      .addColumn('createdAt', 'text', required)
      .execute();

    await schema
      .createTable('terms')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('name', 'text', required)
      .addColumn('firstDay', 'text', required)
      .addColumn('lastDay', 'text', required)
      .execute();
  },
};
