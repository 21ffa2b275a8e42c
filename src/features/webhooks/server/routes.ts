import type { Route } from '#platform/server/routes';
import { implement } from '#platform/server/routes';
import { webhookContracts } from '../domain';
import { sendNow, sendPing } from './deliver';
import { addWebhook, changeWebhook, listDeliveries, listWebhooks, removeWebhook, replaceSecret } from './webhooks';

export const webhookRoutes: Route[] = implement('Webhooks', webhookContracts, {
  'GET /webhooks': async ({ context, actor }) => ({ webhooks: await listWebhooks(context, actor) }),
  'POST /webhooks': ({ context, actor, body }) => addWebhook(context, actor, body),
  'PUT /webhooks/:id': ({ context, actor, params, body }) => changeWebhook(context, actor, params.id, body),
  'DELETE /webhooks/:id': ({ context, actor, params }) => removeWebhook(context, actor, params.id),
  'POST /webhooks/:id/secret': ({ context, actor, params }) => replaceSecret(context, actor, params.id),
  'POST /webhooks/:id/test': ({ context, actor, params }) => sendPing(context, actor, params.id),
  'POST /webhooks/:id/send': ({ context, actor, params }) => sendNow(context, actor, params.id),
  'GET /webhooks/:id/deliveries': ({ context, actor, params, query }) =>
    listDeliveries(context, actor, params.id, query.offset),
});
