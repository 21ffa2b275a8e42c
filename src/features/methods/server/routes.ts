import { implement, type Route } from '#platform/server/routes';
import { methodContracts } from '../domain';
import { readPolicy, setPolicy } from './check-in-policy';

export const methodRoutes: Route[] = implement('Check-in', methodContracts, {
  'GET /classes/:id/check-in': ({ context, actor, params }) => readPolicy(context, actor, params.id),
  'PUT /classes/:id/check-in': ({ context, actor, params, body }) => setPolicy(context, actor, params.id, body),
});
