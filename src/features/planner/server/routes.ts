import { implement, type Route } from '#platform/server/routes';
import { plannerContracts } from '../domain';
import { listDue } from './due';
import { exchangePlanner } from './exchange';

export const plannerRoutes: Route[] = implement('Planner', plannerContracts, {
  'POST /me/planner': ({ context, actor, body }) => exchangePlanner(context, actor, body),
  'GET /me/due': async ({ context, actor }) => ({ due: await listDue(context, actor) }),
});
