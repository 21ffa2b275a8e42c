import { currencyAt } from '#features/fees/server';
import { implement, type Route } from '#platform/server/routes';
import { paperworkContracts } from '../domain';
import { listTypes, saveType } from './document-types';
import { printDocument, verifyDocument } from './issue';
import { listQueue, listRequestsOf } from './read-requests';
import { requestDocument, takeStep } from './requests';

export const paperworkRoutes: Route[] = implement('Documents', paperworkContracts, {
  'GET /document-types': async ({ context, actor }) => ({
    currency: await currencyAt(context, actor.site.id),
    types: await listTypes(context, actor),
  }),
  'POST /document-types': ({ context, actor, body }) => saveType(context, actor, body),
  'PUT /document-types/:id': ({ context, actor, params, body }) => saveType(context, actor, body, params.id),
  'GET /me/document-requests': ({ context, actor }) => listRequestsOf(context, actor, actor.id),
  'POST /me/document-requests': ({ context, actor, body }) => requestDocument(context, actor, body),
  'GET /document-queue': ({ context, actor, query }) =>
    query.personId ? listRequestsOf(context, actor, query.personId) : listQueue(context, actor),
  'POST /document-requests/:id/steps': ({ context, actor, params, body }) => takeStep(context, actor, params.id, body),
  'GET /document-requests/:id/file': ({ context, actor, params, origin }) =>
    printDocument(context, actor, params.id, origin()),
  'GET /issued-document': ({ context, query }) => verifyDocument(context, query.code),
});
