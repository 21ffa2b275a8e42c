import { setImmediate } from 'node:timers/promises';
import { chunks, groupBy } from '#core/collections';
import { derivedId } from '#core/hash';
import type { Instant } from '#core/time';
import { addMinutes, latest } from '#core/time';
import { logSize } from '#features/ledger/server';
import type { StatusChange } from '#features/public-api/domain';
import { changesBetween, ENTRIES_PER_PAGE } from '#features/public-api/server';
import type { Context } from '#platform/server/context';
import { newId, transaction } from '#platform/server/context';
import { insertMissing, type Tables } from '#platform/server/database';
import type { WebhookTopic } from '../domain';
import type { WebhookRow } from './webhooks';

// Events are found by looking at what was stored, so a webhook costs a mark nothing, and a crash loses none.

/** Keeps a payload under the 20 kB that Standard Webhooks advises. */
const MARKS_PER_EVENT = 200;

/** A row may be committed a while after the time that it bears. Its event has the same id each time that it is seen. */
const OVERLAP_MINUTES = 10;

export interface WebhookEvent {
  /** Tells it from every other. */
  key: string;
  type: string;
  timestamp: Instant;
  data: object;
}

export function deliveryOf(
  { id: webhookId, siteId }: WebhookRow,
  { key, type, timestamp, data }: WebhookEvent,
  now: Instant,
): Tables['webhookDeliveries'] {
  const payload = JSON.stringify({ type, timestamp, data: { siteId, ...data } });

  return {
    id: derivedId(webhookId, type, key),
    webhookId,
    type,
    payload,
    createdAt: now,
    state: 'waiting',
    tries: 0,
    dueAt: now,
    failure: null,
  };
}

async function markEvents(context: Context, { siteId, position }: WebhookRow, until: number): Promise<WebhookEvent[]> {
  const changes = await changesBetween(context, siteId, position, until);

  return [...groupBy(changes, ({ sessionId }) => sessionId).values()]
    .flatMap((ofSession) => chunks(ofSession, MARKS_PER_EVENT))
    .map((batch) => {
      const { classId, sessionId, startsAt } = batch[0] as StatusChange;

      return {
        key: newId(),
        type: 'marks.changed',
        timestamp: context.now(),
        data: { classId, sessionId, startsAt, marks: batch.map(({ personId, status }) => ({ personId, status })) },
      };
    });
}

async function closingEvents(
  { db }: Context,
  { siteId, position }: WebhookRow,
  until: number,
): Promise<WebhookEvent[]> {
  const rows = await db
    .selectFrom('entries')
    .innerJoin('sessions', 'sessions.id', 'sessionId')
    .select(['entries.id', 'receivedAt', 'entries.classId', 'sessionId', 'startsAt'])
    .where('siteId', '=', siteId)
    .where('position', '>=', position)
    .where('position', '<', until)
    .where('kind', '=', 'close')
    .execute();

  return rows.map(({ id, receivedAt, ...data }) => ({ key: id, type: 'session.closed', timestamp: receivedAt, data }));
}

async function excuseEvents({ db }: Context, siteId: string, since: Instant): Promise<WebhookEvent[]> {
  const rows = await db
    .selectFrom('excuses')
    .select(['id as excuseId', 'personId', 'firstDay', 'lastDay', 'decision', 'createdAt', 'decidedAt'])
    .where('siteId', '=', siteId)
    .where(({ eb, or }) => or([eb('createdAt', '>=', since), eb('decidedAt', '>=', since)]))
    .execute();

  return rows
    .flatMap(({ createdAt, decidedAt, decision, ...data }) => [
      { key: data.excuseId, type: 'excuse.requested', timestamp: createdAt, data },
      {
        key: `${data.excuseId} ${decidedAt} ${decision}`,
        type: 'excuse.decided',
        timestamp: decidedAt ?? '',
        data: { ...data, decision },
      },
    ])
    .filter(({ timestamp }) => timestamp >= since);
}

async function warningEvents({ db }: Context, siteId: string, since: Instant): Promise<WebhookEvent[]> {
  const rows = await db
    .selectFrom('warnings')
    .innerJoin('classes', 'classes.id', 'classId')
    .select(['warnings.id as warningId', 'personId', 'classId', 'kind', 'figure', 'raisedAt'])
    .where('siteId', '=', siteId)
    .where('raisedAt', '>=', since)
    .execute();

  return rows.map(({ raisedAt, ...data }) => ({
    key: data.warningId,
    type: 'warning.raised',
    timestamp: raisedAt,
    data,
  }));
}

/** Returns whether the ledger has more. */
async function collectPage(context: Context, id: string): Promise<boolean> {
  const { db, now } = context;
  const row = await db.selectFrom('webhooks').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row?.onSince) return false;

  const size = await logSize(context, row.siteId);
  const [until, since] = [
    Math.min(row.position + ENTRIES_PER_PAGE, size),
    latest(row.onSince, addMinutes(row.lookedAt, -OVERLAP_MINUTES)),
  ];
  const finders: Record<WebhookTopic, () => Promise<WebhookEvent[]>> = {
    marks: () => markEvents(context, row, until),
    sessions: () => closingEvents(context, row, until),
    excuses: () => excuseEvents(context, row.siteId, since),
    warnings: () => warningEvents(context, row.siteId, since),
  };

  for (const topic of row.topics.split(' ') as WebhookTopic[])
    await insertMissing(
      db,
      'webhookDeliveries',
      (await finders[topic]()).map((event) => deliveryOf(row, event, now())),
    );
  await db.updateTable('webhooks').set({ position: until, lookedAt: now() }).where('id', '=', id).execute();

  return until < size;
}

export async function collectEvents(context: Context, id: string, signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted && (await transaction(context, (context) => collectPage(context, id)))) await setImmediate();
}
