import { randomBytes } from 'node:crypto';
import type { Actor } from '#core/actor';
import { ADMINISTRATORS, requireRole } from '#core/actor';
import { unique } from '#core/collections';
import { sealSecret, tryToOpenSecret } from '#features/connections/server';
import { logSize } from '#features/ledger/server';
import type { Context } from '#platform/server/context';
import { newId, transaction } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { firstPage } from '#platform/server/database';
import type { Webhook, WebhookDelivery, WebhookDetails, WebhookTopic } from '../domain';
import { webhookProblem } from '../domain';

export type WebhookRow = Tables['webhooks'];

const MOST_WEBHOOKS = 10;

export const labelOf = ({ id }: { id: string }): string => `webhook ${id}`;

const makeSecret = (): string => `whsec_${randomBytes(32).toString('base64')}`;

export function webhooksAt({ db }: Context, actor: Actor): Promise<WebhookRow[]> {
  requireRole(actor, ADMINISTRATORS);

  return db.selectFrom('webhooks').selectAll().where('siteId', '=', actor.site.id).orderBy('name').execute();
}

export async function requireWebhook(context: Context, actor: Actor, id: string): Promise<WebhookRow> {
  return (
    (await webhooksAt(context, actor)).find((row) => row.id === id) ??
    Promise.reject(webhookProblem('webhook-not-found'))
  );
}

export async function listWebhooks(context: Context, actor: Actor): Promise<Webhook[]> {
  const webhooks: Webhook[] = [];

  for (const row of await webhooksAt(context, actor)) {
    const states = await context.db
      .selectFrom('webhookDeliveries')
      .select(({ fn }) => ['state', fn.countAll().as('count')])
      .where('webhookId', '=', row.id)
      .groupBy('state')
      .execute();
    const count = (wanted: string): number => Number(states.find(({ state }) => state === wanted)?.count ?? 0);

    webhooks.push({
      ...row,
      url: (await tryToOpenSecret(context, row.url, labelOf(row))) ?? '',
      topics: row.topics.split(' ') as WebhookTopic[],
      isOn: row.onSince !== null,
      waiting: count('waiting'),
      failed: count('failed'),
    });
  }

  return webhooks;
}

async function columnsOf(
  context: Context,
  actor: Actor,
  id: string,
  { name, url, topics, isOn }: WebhookDetails,
  before?: WebhookRow,
): Promise<Pick<WebhookRow, 'name' | 'url' | 'topics' | 'onSince' | 'position' | 'lookedAt'>> {
  const now = context.now();
  const { onSince, position, lookedAt } = before?.onSince
    ? before
    : { onSince: now, position: await logSize(context, actor.site.id), lookedAt: now };

  return {
    name,
    url: await sealSecret(context, url, labelOf({ id })),
    topics: unique(topics).join(' '),
    onSince: isOn ? onSince : null,
    position,
    lookedAt,
  };
}

export function addWebhook(
  context: Context,
  actor: Actor,
  details: WebhookDetails,
): Promise<{ id: string; secret: string }> {
  return transaction(context, async (context) => {
    if ((await webhooksAt(context, actor)).length >= MOST_WEBHOOKS)
      throw webhookProblem('webhooks-full', { limit: MOST_WEBHOOKS });

    const [id, secret] = [newId(), makeSecret()];
    const sealed = { secret: await sealSecret(context, secret, labelOf({ id })), secretSince: context.now() };
    await context.db
      .insertInto('webhooks')
      .values({ id, siteId: actor.site.id, ...sealed, ...(await columnsOf(context, actor, id, details)) })
      .execute();

    return { id, secret };
  });
}

export function changeWebhook(context: Context, actor: Actor, id: string, details: WebhookDetails): Promise<void> {
  return transaction(context, async (context) => {
    const columns = await columnsOf(context, actor, id, details, await requireWebhook(context, actor, id));
    await context.db.updateTable('webhooks').set(columns).where('id', '=', id).execute();
  });
}

export async function removeWebhook(context: Context, actor: Actor, id: string): Promise<void> {
  await requireWebhook(context, actor, id);
  await context.db.deleteFrom('webhooks').where('id', '=', id).execute();
}

export async function replaceSecret(
  context: Context,
  actor: Actor,
  id: string,
): Promise<{ id: string; secret: string }> {
  const [row, secret] = [await requireWebhook(context, actor, id), makeSecret()];
  const columns = {
    secret: await sealSecret(context, secret, labelOf(row)),
    oldSecret: (await tryToOpenSecret(context, row.secret, labelOf(row))) && row.secret,
    secretSince: context.now(),
  };
  await context.db.updateTable('webhooks').set(columns).where('id', '=', id).execute();

  return { id, secret };
}

export async function listDeliveries(
  context: Context,
  actor: Actor,
  id: string,
  offset = 0,
): Promise<{ items: WebhookDelivery[]; hasMore: boolean }> {
  await requireWebhook(context, actor, id);
  const { rows, hasMore } = await firstPage(
    context.db
      .selectFrom('webhookDeliveries')
      .selectAll()
      .where('webhookId', '=', id)
      .orderBy('createdAt', 'desc')
      .orderBy('id')
      .offset(offset),
  );

  return { items: rows.map((row) => ({ ...row, failure: row.failure ? JSON.parse(row.failure) : null })), hasMore };
}
