import { implement, type Route } from '#platform/server/routes';
import { beaconContracts } from '../domain';
import { calibrateBeacon, listBeacons, pairBeacon, unpairBeacon } from './beacons';

export const beaconRoutes: Route[] = implement('Check-in', beaconContracts, {
  'GET /classes/:id/beacons': ({ context, actor, params }) => listBeacons(context, actor, params.id),
  'POST /classes/:id/beacons': async ({ context, actor, params, body }) => ({
    id: await pairBeacon(context, actor, params.id, body),
  }),
  'PUT /beacons/:id': ({ context, actor, params, body }) =>
    calibrateBeacon(context, actor, params.id, body.minimumRssi),
  'DELETE /beacons/:id': ({ context, actor, params }) => unpairBeacon(context, actor, params.id),
});
