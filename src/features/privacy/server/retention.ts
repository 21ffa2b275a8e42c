import { setImmediate } from 'node:timers/promises';
import { type Expression, type SqlBool, sql } from 'kysely';
import { Temporal } from 'temporal-polyfill';
import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { dayAt, daysAfter, type Instant, toInstant } from '#core/time';
import { confirmGraveStep } from '#features/accounts/server';
import { trimAuditLog } from '#features/audit/server';
import { forgetReasons } from '#features/excuses/server';
import { deleteFiles } from '#features/files/server';
import { anonymiseBefore } from '#features/participants/server';
import { type Context, transaction } from '#platform/server/context';
import { emptyJournal } from '#platform/server/database';
import { DEFAULT_RETENTION, PERIODS, type Period, type Retention } from '../domain';
import { erase, removeData } from './erase';

/** A device that was offline may still deliver a note or a photo of someone who has been erased. */
const STRAGGLER_DAYS = 35;
const FAILED_DELIVERY_DAYS = 14;
const BATCH = 500;

export async function retentionAt({ db }: Context, siteId: string): Promise<Retention> {
  const rows = await db.selectFrom('retentionPeriods').selectAll().where('siteId', '=', siteId).execute();

  return { ...DEFAULT_RETENTION, ...Object.fromEntries(rows.map(({ period, months }) => [period, months])) };
}

export async function saveRetention(
  context: Context,
  actor: Actor,
  { password, ...retention }: Retention & { password?: string },
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  await confirmGraveStep(context, actor, password);

  await context.db
    .insertInto('retentionPeriods')
    .values(PERIODS.map((period) => ({ siteId: actor.site.id, period, months: retention[period] })))
    .onConflict((conflict) =>
      conflict.columns(['siteId', 'period']).doUpdateSet(({ ref }) => ({ months: ref('excluded.months') })),
    )
    .execute();
}

type Expire = (context: Context, actor: Actor, before: Instant, signal?: AbortSignal) => Promise<void>;

/** For what lies beside the ledger. */
function arrivedBefore(siteId: string, before: Instant): Expression<SqlBool> {
  return sql`exists (select 1 from entries where id = entry_id and site_id = ${siteId} and received_at < ${before})`;
}

const WRITTEN = [
  ['messages', 'sentAt'],
  ['comments', 'createdAt'],
  ['posts', 'createdAt'],
] as const;

/** One batch, with its files, so that marks don't wait for years of chat. False when nothing was left. */
function deleteWritten(
  context: Context,
  siteId: string,
  { table, writtenAt, before }: { table: (typeof WRITTEN)[number][0]; writtenAt: string; before: Instant },
): Promise<boolean> {
  return transaction(context, async (context) => {
    const { db } = context;
    const rows = await db
      .selectFrom(table)
      .select('id')
      .where(sql.ref(writtenAt), '<', before)
      .where('personId', 'in', db.selectFrom('people').select('id').where('siteId', '=', siteId))
      .limit(BATCH)
      .execute();
    const ids = rows.map(({ id }) => id);
    if (ids.length === 0) return false;

    await deleteFiles(context, ids);
    await db.deleteFrom(table).where('id', 'in', ids).execute();

    return true;
  });
}

const EXPIRE: Record<Period, Expire> = {
  audit: (context, { site }, before) => trimAuditLog(context, site.id, before),

  participants: (context, { site }, before) => anonymiseBefore(context, site.id, before),

  async notes(context, { site }, before) {
    const { db } = context;

    await db.deleteFrom('notes').where(arrivedBefore(site.id, before)).execute();
    await db
      .deleteFrom('followUps')
      .where('createdAt', '<', before)
      .where('personId', 'in', db.selectFrom('people').select('id').where('siteId', '=', site.id))
      .execute();
    await forgetReasons(context, site.id, before);
  },

  // A photo has a period of its own, and needs its row until then.
  async evidence({ db }, { site }, before) {
    const blank = {
      ticket: null,
      pass: null,
      card: null,
      latitude: null,
      longitude: null,
      accuracy: null,
      metres: null,
    };

    await db.deleteFrom('evidence').where('photoUntil', 'is', null).where(arrivedBefore(site.id, before)).execute();
    await db
      .updateTable('evidence')
      .set(blank)
      .where('photoUntil', 'is not', null)
      .where(arrivedBefore(site.id, before))
      .execute();
  },

  async messages({ db, now }, { site }, before) {
    const people = db.selectFrom('people').select('id').where('siteId', '=', site.id);

    await db.deleteFrom('notifications').where('createdAt', '<', before).where('personId', 'in', people).execute();
    await db.deleteFrom('enquiries').where('siteId', '=', site.id).where('createdAt', '<', before).execute();
    await db
      .deleteFrom('announcements')
      .where('siteId', '=', site.id)
      .where('createdAt', '<', before)
      .where(({ eb, or }) => or([eb('endsAt', 'is', null), eb('endsAt', '<', now())]))
      .execute();
  },

  async community(context, { site }, before, signal) {
    for (const [table, writtenAt] of WRITTEN)
      while (!signal?.aborted && (await deleteWritten(context, site.id, { table, writtenAt, before })))
        await setImmediate();
  },

  async leavers(context, actor, before, signal) {
    const { id: siteId, zone } = actor.site;
    const due = context.db
      .selectFrom('people')
      .select('id')
      .where('siteId', '=', siteId)
      .where('erasedAt', 'is', null)
      .where('archivedOn', '<', dayAt(before, zone));

    for (const { id } of await due.execute()) {
      if (signal?.aborted) return;

      // Asked again under the lock, since they may have been brought back meanwhile.
      await transaction(context, async (context) => {
        const { rows } = await context.db.executeQuery(due.where('id', '=', id).compile());
        if (rows.length > 0) await erase(context, actor, id, { siteId, actorKind: 'server' });
      });
      await setImmediate();
    }
  },
};

async function removeStragglers(context: Context, actor: Actor): Promise<void> {
  const { db, now } = context;
  const beside = db.selectFrom('notes').select('entryId').unionAll(db.selectFrom('evidence').select('entryId'));
  const recent = db
    .selectFrom('people')
    .select('id')
    .where('siteId', '=', actor.site.id)
    .where('erasedAt', '>', daysAfter(now(), -STRAGGLER_DAYS));
  if (!(await recent.limit(1).executeTakeFirst())) return;

  const found = await db
    .selectFrom('entries')
    .select('personId')
    .distinct()
    .where('id', 'in', beside)
    .where('personId', 'in', recent)
    .execute();

  for (const { personId } of found) await transaction(context, (context) => removeData(context, actor, personId ?? ''));
}

export async function applyRetention(context: Context, actor: Actor, signal?: AbortSignal): Promise<void> {
  const { db, now } = context;
  const retention = await retentionAt(context, actor.site.id);
  const today = Temporal.Instant.from(now()).toZonedDateTimeISO('UTC');

  for (const period of PERIODS) {
    const months = retention[period];
    if (months !== null)
      await EXPIRE[period](context, actor, toInstant(today.subtract({ months }).epochMilliseconds), signal);
  }

  await db
    .deleteFrom('deliveries')
    .where('dueAt', 'is', null)
    .where('createdAt', '<', daysAfter(now(), -FAILED_DELIVERY_DAYS))
    .execute();
  await removeStragglers(context, actor);
  await emptyJournal(db);
}
