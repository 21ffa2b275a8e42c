import { implement, type Route } from '#platform/server/routes';
import { excuseContracts } from '../domain';
import { askForExcuse, excusableLessons, withdrawExcuse } from './ask';
import { decideExcuse } from './decide';
import { listExcuses } from './read-excuses';

export const excuseRoutes: Route[] = implement('Excuses', excuseContracts, {
  'GET /excuses': ({ context, actor, query }) => listExcuses(context, actor, query),
  'GET /people/:id/lessons': async ({ context, actor, params, query }) => ({
    lessons: await excusableLessons(context, actor, params.id, query),
  }),
  'POST /people/:id/excuses': async ({ context, actor, params, body }) => ({
    id: await askForExcuse(context, actor, params.id, body),
  }),
  'PUT /excuses/:id/decision': ({ context, actor, params, body }) => decideExcuse(context, actor, params.id, body),
  'DELETE /excuses/:id': ({ context, actor, params }) => withdrawExcuse(context, actor, params.id),
});
