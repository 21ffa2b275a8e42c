import type { Route } from '#platform/server/routes';
import { implement } from '#platform/server/routes';
import { connectionContracts } from '../domain';
import { listRuns } from './runs';

export const connectionRoutes: Route[] = implement('Connections', connectionContracts, {
  'GET /runs': async ({ context, actor, query }) => ({ runs: await listRuns(context, actor, query) }),
  'GET /classes/:id/runs': async ({ context, actor, params }) => ({
    runs: await listRuns(context, actor, { classId: params.id }),
  }),
});
