import type { CreateTableBuilder } from 'kysely';
import type { Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, partOf, primaryKey, required } from '#platform/server/database';
import type { Launch, Platform } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** `deploymentIds` are separated by spaces. */
    ltiPlatforms: Omit<Platform, 'deploymentIds' | 'trustsAddresses'> & {
      siteId: string;
      deploymentIds: string;
      trustsAddresses: 0 | 1;
    };
    /** Both are JWKs, the private one encrypted. */
    ltiKeys: { siteId: string; publicKey: string; privateKey: string };
    /** A launch that is under way. `answer` is what the platform sent, encrypted. */
    ltiLaunches: {
      state: string;
      platformId: string;
      startedAt: Instant;
      answeredAt: Instant | null;
      ticketHash: string | null;
      answer: string | null;
    };
    ltiUsers: { platformId: string; subject: string; personId: string };
    ltiCourses: Launch['services'] & {
      classId: string;
      platformId: string;
      deploymentId: string;
      courseId: string;
      name: string;
      isNightly: 0 | 1;
    };
    /** Those whom the platform has named as a course's learners, with the percentage that its gradebook last took. */
    ltiMembers: { classId: string; personId: string; percent: number | null };
  }
}

export const ltiMigrations: Migrations = {
  async '0065-lti'({ schema }) {
    let platforms: CreateTableBuilder<string, string> = schema
      .createTable('ltiPlatforms')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'));
    for (const column of ['name', 'issuer', 'clientId', 'deploymentIds', 'authUrl', 'tokenUrl', 'keysUrl'])
      platforms = platforms.addColumn(column, 'text', required);
    await platforms
      .addColumn('trustsAddresses', 'integer', required)
      .addUniqueConstraint('ltiClient', ['issuer', 'clientId'])
      .execute();

    await schema
      .createTable('ltiKeys')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('publicKey', 'text', required)
      .addColumn('privateKey', 'text', required)
      .execute();
    await schema
      .createTable('ltiLaunches')
      .addColumn('state', 'text', primaryKey)
      .addColumn('platformId', 'text', partOf('ltiPlatforms'))
      .addColumn('startedAt', 'text', required)
      .addColumn('answeredAt', 'text')
      .addColumn('ticketHash', 'text')
      .addColumn('answer', 'text')
      .execute();
    await schema
      .createTable('ltiUsers')
      .addColumn('platformId', 'text', partOf('ltiPlatforms'))
      .addColumn('subject', 'text', required)
      .addColumn('personId', 'text', belongsTo('people'))
      .addPrimaryKeyConstraint('ltiUsersKey', ['platformId', 'subject'])
      .addUniqueConstraint('ltiUserOfPerson', ['platformId', 'personId'])
      .execute();
    await schema
      .createTable('ltiCourses')
      .addColumn('classId', 'text', oneFor('classes'))
      .addColumn('platformId', 'text', partOf('ltiPlatforms'))
      .addColumn('deploymentId', 'text', required)
      .addColumn('courseId', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('rosterUrl', 'text')
      .addColumn('columnsUrl', 'text')
      .addColumn('columnUrl', 'text')
      .addColumn('isNightly', 'integer', required)
      .addUniqueConstraint('ltiCourse', ['platformId', 'deploymentId', 'courseId'])
      .execute();
    await schema
      .createTable('ltiMembers')
      .addColumn('classId', 'text', (column) => required(column).references('ltiCourses.classId').onDelete('cascade'))
      .addColumn('personId', 'text', belongsTo('people'))
      .addColumn('percent', 'double precision')
      .addPrimaryKeyConstraint('ltiMembersKey', ['classId', 'personId'])
      .execute();
  },
};
