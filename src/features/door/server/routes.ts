import { eventsTopic } from '#features/events/server';
import { eventStream, implement, type Route } from '#platform/server/routes';
import { doorContracts } from '../domain';
import { admit } from './admit';
import { listAttendees, readArrivals } from './attendees';
import { lookUpNow, saveDetails, withdraw } from './correct';
import { writeReport } from './report';
import { readDoors } from './sittings';

export const doorRoutes: Route[] = implement('Doors', doorContracts, {
  'GET /doors': ({ context, actor }) => readDoors(context, actor),
  'GET /doors/live': async ({ context, actor }) => eventStream(context, [eventsTopic(actor.site.id)]),
  'POST /admissions': ({ context, actor, body }) => admit(context, actor, body),
  'POST /sittings/:id/attendees': ({ context, actor, params, body }) => listAttendees(context, actor, params.id, body),
  'GET /sittings/:id/arrivals': ({ context, actor, params }) => readArrivals(context, actor, params.id),
  'PUT /admissions/:id/details': ({ context, actor, params, body }) => saveDetails(context, actor, params.id, body),
  'DELETE /admissions/:id': ({ context, actor, params }) => withdraw(context, actor, params.id),
  'POST /identity-lookups': ({ context, actor }) => lookUpNow(context, actor),
  'GET /event-report': ({ context, actor, query }) => writeReport(context, actor, query),
});
