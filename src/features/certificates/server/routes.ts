import { implement, type Route } from '#platform/server/routes';
import { certificateContracts } from '../domain';
import { printForEvent } from './attendance';
import { verifyCertificate } from './certificates';

export const certificateRoutes: Route[] = implement('Certificates', certificateContracts, {
  'GET /certificate': ({ context, query }) => verifyCertificate(context, query.code),
  'POST /events/:id/certificates': ({ context, actor, params, body, origin }) =>
    printForEvent(context, actor, params.id, body, origin()),
});
