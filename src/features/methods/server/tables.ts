import { type Migrations, oneFor, required } from '#platform/server/database';
import type { Policy, Rounds } from '../domain';

type Numbers = Omit<Policy, 'methods' | 'requireDevice' | 'room' | 'rounds'>;

export interface PolicyRow extends Numbers, Rounds {
  classId: string;
  /** Separated by spaces. */
  methods: string;
  requireDevice: 0 | 1;
  latitude: number | null;
  longitude: number | null;
  accuracy: number | null;
}

declare module '#platform/server/database' {
  interface Tables {
    checkInPolicies: PolicyRow;
    /** What a site's codes and tickets are derived from. */
    codeSecrets: { siteId: string; secret: string };
  }
}

export const methodMigrations: Migrations = {
  async '0011-methods'({ schema }) {
    let policies = schema
      .createTable('checkInPolicies')
      .addColumn('classId', 'text', oneFor('classes'))
      .addColumn('methods', 'text', required)
      .addColumn('requireDevice', 'integer', required) as ReturnType<typeof schema.createTable>;

    for (const name of [
      'passClockSeconds',
      'passFreshSeconds',
      'passMetres',
      'photoDays',
      'radioMinimumRssi',
      'beaconPresentPercent',
      'beaconNearlyPercent',
      'count',
      'everyMinutes',
      'openMinutes',
      'presentFrom',
    ]) {
      policies = policies.addColumn(name, 'integer', required);
    }
    for (const name of ['lateAfterMinutes', 'veryLateAfterMinutes', 'radiusMetres', 'lateFrom']) {
      policies = policies.addColumn(name, 'integer');
    }
    for (const name of ['latitude', 'longitude', 'accuracy']) policies = policies.addColumn(name, 'double precision');
    await policies.execute();

    await schema
      .createTable('codeSecrets')
      .addColumn('siteId', 'text', oneFor('sites'))
      .addColumn('secret', 'text', required)
      .execute();
  },
};
