import { implement, type Route } from '#platform/server/routes';
import { listingContracts } from '../domain';
import { emergencyNumbers, listingsAt, removeListing, saveListing } from './listings';

export const listingRoutes: Route[] = implement('Campus directory', listingContracts, {
  'GET /listings': async ({ context, actor }) => ({ listings: await listingsAt(context, actor.site.id) }),
  'GET /emergency-numbers': async ({ context, query }) => ({ listings: await emergencyNumbers(context, query.site) }),
  'PUT /listings/:id': ({ context, actor, params, body }) => saveListing(context, actor, params.id, body),
  'DELETE /listings/:id': ({ context, actor, params }) => removeListing(context, actor, params.id),
});
