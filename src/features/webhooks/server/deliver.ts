import { createHmac } from 'node:crypto';
import type { Actor } from '#core/actor';
import { Problem } from '#core/problem';
import type { Instant } from '#core/time';
import { addMinutes, daysAfter } from '#core/time';
import { isConnected, openSecret, tellOfFailure } from '#features/connections/server';
import type { Context } from '#platform/server/context';
import { newId, transaction } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { callOutside } from '#platform/server/outside';
import { webhookProblem } from '../domain';
import { collectEvents, deliveryOf } from './collect';
import type { WebhookRow } from './webhooks';
import { labelOf, requireWebhook, webhooksAt } from './webhooks';

type DeliveryRow = Tables['webhookDeliveries'];

/** After each failure. They add up to three days. */
const RETRY_MINUTES = [1, 5, 30, 120, 300, 600, 840, 1200, 1440];
const CLAIM_MINUTES = 5;
const KEPT_DAYS = 30;
const GONE = 410;

/** A receiver that is down is left alone until the next round. */
const FAILURES_PER_ROUND = 3;

/** By the symmetric scheme of Standard Webhooks. */
async function signedHeaders(
  context: Context,
  webhook: WebhookRow,
  { id, payload }: DeliveryRow,
): Promise<Record<string, string>> {
  const [messageId, timestamp] = [
    `msg_${id.replaceAll('-', '')}`,
    String(Math.floor(Date.parse(context.now()) / 1000)),
  ];
  const sealed = [webhook.secret, webhook.secretSince > daysAfter(context.now(), -1) && webhook.oldSecret].filter(
    (one) => typeof one === 'string',
  );
  const signatures: string[] = [];

  for (const one of sealed) {
    const key = Buffer.from((await openSecret(context, one, labelOf(webhook))).replace('whsec_', ''), 'base64');
    signatures.push(`v1,${createHmac('sha256', key).update(`${messageId}.${timestamp}.${payload}`).digest('base64')}`);
  }

  return {
    'content-type': 'application/json',
    'webhook-id': messageId,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.join(' '),
  };
}

/** Returns why it failed, if it did. */
async function post(
  context: Context,
  webhook: WebhookRow,
  delivery: DeliveryRow,
  signal?: AbortSignal,
): Promise<Problem | undefined> {
  try {
    const request = {
      method: 'POST',
      headers: await signedHeaders(context, webhook, delivery),
      body: delivery.payload,
      limit: 2 ** 20,
      signal,
    } as const;
    const { isOk, status, headers } = await callOutside(
      await openSecret(context, webhook.url, labelOf(webhook)),
      request,
    );

    return isOk
      ? undefined
      : Object.assign(webhookProblem('webhook-refused', { status }), {
          retryAfterSeconds: Number(headers['retry-after']) || undefined,
        });
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

function outcomeOf(
  problem: Problem | undefined,
  tries: number,
  now: Instant,
): Pick<DeliveryRow, 'state' | 'tries' | 'dueAt' | 'failure'> {
  if (!problem) return { state: 'delivered', tries, dueAt: null, failure: null };

  const wait = problem.reason.values.status === GONE ? undefined : RETRY_MINUTES[tries - 1];
  const asked = Math.min((problem.retryAfterSeconds ?? 0) / 60, 1440);

  return {
    state: wait ? 'waiting' : 'failed',
    tries,
    dueAt: wait ? addMinutes(now, Math.max(wait, asked)) : null,
    failure: JSON.stringify(problem.reason),
  };
}

/** Putting a delivery off claims it: nobody else takes it meanwhile, and if this server dies it comes due again. */
function claimNext(context: Context, webhookId: string): Promise<DeliveryRow | undefined> {
  return transaction(context, async ({ db, now }) => {
    const row = await db
      .selectFrom('webhookDeliveries')
      .selectAll()
      .where('webhookId', '=', webhookId)
      .where('dueAt', '<=', now())
      .orderBy('dueAt')
      .orderBy('type')
      .limit(1)
      .executeTakeFirst();
    if (row)
      await db
        .updateTable('webhookDeliveries')
        .set({ dueAt: addMinutes(now(), CLAIM_MINUTES) })
        .where('id', '=', row.id)
        .execute();

    return row;
  });
}

/** A receiver that says that it is gone, or has failed for three days on end, is switched off. */
async function giveUp(
  context: Context,
  webhook: WebhookRow,
  { createdAt }: DeliveryRow,
  problem: Problem,
): Promise<boolean> {
  const later = await context.db
    .selectFrom('webhookDeliveries')
    .select('id')
    .where((row) => row.and({ webhookId: webhook.id, state: 'delivered' }))
    .where('createdAt', '>=', createdAt)
    .limit(1)
    .execute();
  if (later.length > 0 && problem.reason.values.status !== GONE) return false;

  await context.db.updateTable('webhooks').set({ onSince: null }).where('id', '=', webhook.id).execute();
  await tellOfFailure(context, webhook.siteId, `Webhook: ${webhook.name}`, '/settings/webhooks');

  return true;
}

async function sendRound(context: Context, webhook: WebhookRow, signal?: AbortSignal): Promise<void> {
  await collectEvents(context, webhook.id, signal);

  for (let failures = 0; failures < FAILURES_PER_ROUND && !signal?.aborted; ) {
    const delivery = await claimNext(context, webhook.id);
    const problem = delivery && (await post(context, webhook, delivery, signal));
    if (!delivery || (problem && signal?.aborted)) return;

    const outcome = outcomeOf(problem, delivery.tries + 1, context.now());
    await context.db.updateTable('webhookDeliveries').set(outcome).where('id', '=', delivery.id).execute();
    if (problem && outcome.state === 'failed' && (await giveUp(context, webhook, delivery, problem))) return;
    if (problem) failures += problem.retryAfterSeconds ? FAILURES_PER_ROUND : 1;
  }
}

export async function sendWebhooks(context: Context, operator: Actor, signal?: AbortSignal): Promise<void> {
  const webhooks = (await webhooksAt(context, operator)).filter(({ onSince }) => onSince);

  if (webhooks.length > 0 && (await isConnected(context, operator.site.id)))
    await Promise.all(webhooks.map((webhook) => sendRound(context, webhook, signal)));
}

export async function sendNow(context: Context, actor: Actor, id: string): Promise<void> {
  const webhook = await requireWebhook(context, actor, id);

  await context.db
    .updateTable('webhookDeliveries')
    .set({ state: 'waiting', dueAt: context.now() })
    .where('webhookId', '=', id)
    .where('state', '!=', 'delivered')
    .where('type', '!=', 'ping')
    .execute();
  // The job goes on with what this leaves.
  await sendRound(context, webhook, AbortSignal.timeout(20_000));
}

export async function sendPing(context: Context, actor: Actor, id: string): Promise<void> {
  const webhook = await requireWebhook(context, actor, id);
  const ping = deliveryOf(webhook, { key: newId(), type: 'ping', timestamp: context.now(), data: {} }, context.now());
  const problem = await post(context, webhook, ping);

  await context.db
    .insertInto('webhookDeliveries')
    .values({ ...ping, ...outcomeOf(problem, 1, context.now()), dueAt: null, state: problem ? 'failed' : 'delivered' })
    .execute();
  if (problem) throw problem;
}

export async function deleteOldDeliveries({ db, now }: Context): Promise<void> {
  await db.deleteFrom('webhookDeliveries').where('createdAt', '<', daysAfter(now(), -KEPT_DAYS)).execute();
}
