import { sql } from 'kysely';
import { groupBy } from '#core/collections';
import { followLog, type NewEntries } from '#features/ledger/server';
import { type AuditEvent, audit } from '#platform/server/audit';
import type { Context } from '#platform/server/context';

// A mark costs no second write: the ledger has it for good, and the audit log catches up from there.

/** Statements are canonical JSON without users' text, so this is exact. */
const ACTION = sql<string | null>`case
  when kind = 'epoch' then 'restore'
  when kind = 'admission' then 'scan'
  when class_id is null or kind = 'presence' then null
  when statement like '%"basis":"scan"%' then 'scan'
  when statement like '%"basis":"self"%' then 'check-in'
  else 'entries-received' end`;

async function followPage(context: Context, siteId: string, entries: NewEntries): Promise<void> {
  const rows = await entries
    .select(['position', 'receivedAt', 'actorKind', 'actorId', 'personId', 'classId', ACTION.as('action')])
    .orderBy('position')

    .execute();

  // Each scan gets a line. Other entries share one for each sender, class and minute.
  const groups = groupBy(rows, ({ action, position, actorId, classId, receivedAt }) =>
    action === 'entries-received' ? `${actorId} ${classId} ${receivedAt.slice(0, 16)}` : position,
  );

  const events = [...groups.values()].flatMap((group): AuditEvent[] => {
    const {
      action,
      receivedAt: at,
      actorKind,
      actorId,
      personId,
      classId,
      position,
    } = group[0] as (typeof rows)[number];
    const [subjectId, detail] =
      action === 'entries-received' ? [classId, `count=${group.length}`] : [personId, `entry=${position}`];

    return action ? [{ siteId, at, actorKind, actorId, action, subjectId, detail }] : [];
  });

  await audit(context, events);
}

export function followLedger(context: Context, siteId: string, signal?: AbortSignal): Promise<void> {
  return followLog(context, { siteId, name: 'audit', signal }, (context, entries) =>
    followPage(context, siteId, entries),
  );
}
