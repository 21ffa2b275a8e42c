import { z } from 'zod';
import { pageOf } from '#core/answers';
import type { Contracts } from '#core/contract';
import { done, idParams, offsetQuery, reason, requiredLine } from '#core/fields';
import { serviceAddress, settingUp } from '#features/connections/domain';
import { WEBHOOK_TOPICS } from './topics';

const webhookDetails = z.object({
  name: requiredLine(60),
  url: serviceAddress,
  topics: z.array(z.enum(WEBHOOK_TOPICS)).min(1, 'it needs one').max(WEBHOOK_TOPICS.length),
  isOn: z.boolean().describe('What happens while it is off is never sent.'),
});
export type WebhookDetails = z.infer<typeof webhookDetails>;

const webhook = webhookDetails.extend({
  id: z.string(),
  url: z.string().describe('Empty if it can no longer be decrypted.'),
  waiting: z.number(),
  failed: z.number(),
});
export type Webhook = z.infer<typeof webhook>;

const delivery = z.object({
  id: z.string(),
  type: z.string(),
  payload: z.string(),
  createdAt: z.string(),
  state: z.enum(['waiting', 'delivered', 'failed']),
  tries: z.number(),
  dueAt: z.string().nullable(),
  failure: reason.nullable().describe('Of the last try.'),
});
export type WebhookDelivery = z.infer<typeof delivery>;

const one = { ...settingUp, params: idParams, response: done };
const secret = z.object({ id: z.string(), secret: z.string().describe('Shown this once.') });

export const webhookContracts = {
  'GET /webhooks': { ...settingUp, summary: 'List the webhooks', response: z.object({ webhooks: z.array(webhook) }) },
  'POST /webhooks': {
    ...settingUp,
    summary: 'Add a webhook, which hears of what happens from now on',
    body: webhookDetails,
    response: secret,
  },
  'PUT /webhooks/:id': { ...one, summary: 'Change a webhook', body: webhookDetails },
  'DELETE /webhooks/:id': { ...one, summary: 'Remove a webhook, with its log' },
  'POST /webhooks/:id/secret': {
    ...one,
    summary: 'Replace its secret. The old one also signs for a day',
    response: secret,
  },
  'POST /webhooks/:id/test': { ...one, summary: 'Send it a ping now' },
  'POST /webhooks/:id/send': { ...one, summary: 'Send now what waits, and again what was given up' },
  'GET /webhooks/:id/deliveries': {
    ...one,
    summary: 'Read its log, newest first',
    query: offsetQuery,
    response: pageOf(delivery),
  },
} satisfies Contracts;
