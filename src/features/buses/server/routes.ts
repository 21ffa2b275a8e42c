import { implement, type Route } from '#platform/server/routes';
import { busContracts } from '../domain';
import { importBuses } from './import-buses';
import { readNetwork, removeLine, removeStop, saveLine, saveStop } from './network';
import { listDemand, requestSeat } from './seats';

export const busRoutes: Route[] = implement('Buses', busContracts, {
  'GET /buses': ({ context, actor }) => readNetwork(context, actor),
  'PUT /bus-lines/:id': ({ context, actor, params, body }) => saveLine(context, actor, params.id, body),
  'DELETE /bus-lines/:id': ({ context, actor, params }) => removeLine(context, actor, params.id),
  'PUT /bus-stops/:id': ({ context, actor, params, body }) => saveStop(context, actor, params.id, body),
  'DELETE /bus-stops/:id': ({ context, actor, params }) => removeStop(context, actor, params.id),
  'POST /bus-imports': ({ context, actor, query, body }) => importBuses(context, actor, body, query.dryRun),
  'GET /bus-lines/:id/seats': async ({ context, actor, params }) => ({
    runs: await listDemand(context, actor, params.id),
  }),
  'PUT /bus-lines/:id/seats': ({ context, actor, params, body }) => requestSeat(context, actor, params.id, body),
});
