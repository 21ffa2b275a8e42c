import { implement, type Route } from '#platform/server/routes';
import { absenceContracts } from '../domain';
import { readCard } from './card';
import { listDayRules, saveDayRules } from './day-rules';
import { exportSiteReport } from './export';
import { findStudents } from './find-students';
import { readSiteReport } from './site-report';

export const absenceRoutes: Route[] = implement('Absences', absenceContracts, {
  'GET /day-rules': async ({ context, actor }) => ({ plans: await listDayRules(context, actor) }),
  'PUT /day-rules': ({ context, actor, body }) => saveDayRules(context, actor, body.planId, body.rules),
  'GET /students': async ({ context, actor, query }) => ({
    students: await findStudents(context, actor, query.search),
  }),
  'GET /people/:id/card': ({ context, actor, params, query }) => readCard(context, actor, params.id, query.until),
  'GET /site-report': ({ context, actor, query }) => readSiteReport(context, actor, query),
  'GET /site-report/export': ({ context, actor, query }) => exportSiteReport(context, actor, query),
});
