import { implement, type Route } from '#platform/server/routes';
import { placeContracts } from '../domain';
import { importPlaces, readMap, removePlace, savePlace, saveTiles } from './places';

export const placeRoutes: Route[] = implement('Map', placeContracts, {
  'GET /places': ({ context, actor }) => readMap(context, actor),
  'PUT /places/:id': ({ context, actor, params, body }) => savePlace(context, actor, params.id, body),
  'DELETE /places/:id': ({ context, actor, params }) => removePlace(context, actor, params.id),
  'POST /place-imports': ({ context, actor, query, body }) => importPlaces(context, actor, body, query.dryRun),
  'PUT /map-tiles': ({ context, actor, body }) => saveTiles(context, actor, body),
});
