import { implement, type Route } from '#platform/server/routes';
import { searchContracts } from '../domain';
import { findMatches } from './find-matches';

export const searchRoutes: Route[] = implement('Search', searchContracts, {
  'GET /search': ({ context, actor, query }) => findMatches(context, actor, query.search),
});
