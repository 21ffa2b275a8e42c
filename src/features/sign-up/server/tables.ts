import type { Instant } from '#core/time';
import { belongsTo, type Migrations, oneFor, primaryKey, required } from '#platform/server/database';
import type { SignUpDetails, SignUpPolicy } from '../domain';

declare module '#platform/server/database' {
  interface Tables {
    /** `domains` are separated by spaces. */
    signUpPolicies: { siteId: string; mode: SignUpPolicy['mode']; domains: string };
    applicants: SignUpDetails & {
      id: string;
      siteId: string;
      /** Of the mailed link, until it is used. Without one, the applicant waits for an administrator. */
      secretHash: string | null;
      verifiedAt: Instant | null;
      createdAt: Instant;
    };
  }
}

export const signUpMigrations: Migrations = {
  async '0016-sign-up'({ schema }) {
    await schema
      .createTable('signUpPolicies')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('mode', 'text', required)
      .addColumn('domains', 'text', required)
      .execute();

    await schema
      .createTable('applicants')
      .addColumn('id', 'text', primaryKey)
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('givenName', 'text', required)
      .addColumn('familyName', 'text', required)
      .addColumn('email', 'text', required)
      .addColumn('language', 'text', required)
      .addColumn('secretHash', 'text', (column) => column.unique())
      .addColumn('verifiedAt', 'text')
      .addColumn('createdAt', 'text', required)
      .execute();
    await schema.createIndex('applicantsByEmail').on('applicants').column('email').execute();
  },
};
