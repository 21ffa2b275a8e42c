import { belongsTo, type Migrations, oneFor, required } from '#platform/server/database';
import type { IliasServer } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    iliasServers: IliasServer & { siteId: string };
    /** `sid` is ILIAS's session, encrypted. */
    iliasLogins: { personId: string; siteId: string; username: string; userId: string; sid: string };
    /** By the reference ids of its alumnos.csv, and of the folder that this is in. */
    iliasClasses: { classId: string; siteId: string; listId: string; folderId: string };
    /** The file knows a class's groups, sessions and students by number. One never changes once it is given. */
    iliasNumbers: { classId: string; thingId: string; number: number };
  }
}

export const iliasMigrations: Migrations = {
  async '0064-ilias'({ schema }) {
    await schema
      .createTable('iliasServers')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('url', 'text', required)
      .addColumn('client', 'text', required)
      .execute();
    await schema
      .createTable('iliasLogins')
      .addColumn('personId', 'text', oneFor('people'))
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('username', 'text', required)
      .addColumn('userId', 'text', required)
      .addColumn('sid', 'text', required)
      .execute();
    await schema
      .createTable('iliasClasses')
      .addColumn('classId', 'text', oneFor('classes'))
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('listId', 'text', required)
      .addColumn('folderId', 'text', required)
      .execute();
    await schema
      .createTable('iliasNumbers')
      .addColumn('classId', 'text', belongsTo('classes'))
      .addColumn('thingId', 'text', required)
      .addColumn('number', 'integer', required)
      .addPrimaryKeyConstraint('iliasNumbersKey', ['classId', 'thingId'])
      .execute();
  },
};
