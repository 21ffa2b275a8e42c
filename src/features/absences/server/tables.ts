import { belongsTo, type Migrations, mayBelongTo, required } from '#platform/server/database';

declare module '#platform/server/database' {
  interface Tables {
    /** The row without a plan is the site's. */
    dayRules: {
      siteId: string;
      planId: string | null;
      missedForAbsence: number;
      lateIsMissed: 0 | 1;
      veryLateIsMissed: 0 | 1;
      latesPerAbsence: number | null;
      justifiedHundredths: number;
    };
  }
}

export const absenceMigrations: Migrations = {
  async '0026-absences'({ schema }) {
    await schema
      .createTable('dayRules')
      .addColumn('siteId', 'text', belongsTo('sites'))
      .addColumn('planId', 'text', mayBelongTo('studyPlans'))
      .addColumn('missedForAbsence', 'integer', required)
      .addColumn('lateIsMissed', 'integer', required)
      .addColumn('veryLateIsMissed', 'integer', required)
      .addColumn('latesPerAbsence', 'integer')
      .addColumn('justifiedHundredths', 'integer', required)
      .addUniqueConstraint('dayRulesKey', ['siteId', 'planId'])
      .execute();
  },
};
