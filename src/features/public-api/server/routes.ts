import type { Route } from '#platform/server/routes';
import { implement } from '#platform/server/routes';
import { publicApiContracts } from '../domain';
import { listChanges } from './changes';

export const publicApiRoutes: Route[] = implement('Marks', publicApiContracts, {
  'GET /status-changes': ({ context, actor, query }) => listChanges(context, actor, query.cursor),
});
