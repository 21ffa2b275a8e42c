import type { Actor } from '#core/actor';
import { addMinutes, type Instant } from '#core/time';
import { appendOwn } from '#features/ledger/server';
import { type AuditLine, audit, lastLine } from '#platform/server/audit';
import { type Context, newId, transaction } from '#platform/server/context';
import type { Database } from '#platform/server/database';

// Whoever holds the database could rewrite a chain of hashes whole. So its head is entered in the ledger, which
// students' receipts and earlier exports pin down.

const SEAL_MINUTES = 60;
export interface Seal {
  size: number;
  hash: string;
}

/** Newest first. */
export async function sealsOf(db: Database, siteId: string): Promise<Seal[]> {
  // The site is tested here: given it, SQLite reads the site's whole log instead of the few entries without a session.
  const rows = await db
    .selectFrom('entries')
    .select(['siteId', 'position', 'statement'])
    .where('sessionId', 'is', null)
    .where('personId', 'is', null)
    .where('kind', '=', 'audit')
    .execute();

  return rows
    .filter((row) => row.siteId === siteId)
    .sort((a, b) => b.position - a.position)
    .map(({ statement }) => JSON.parse(statement));
}

export function linesFrom(db: Database, siteId: string, position: number, limit: number): Promise<AuditLine[]> {
  const ofSite = db.selectFrom('auditLines').selectAll().where('siteId', '=', siteId);

  return ofSite.where('position', '>=', position).orderBy('position').limit(limit).execute();
}

/** Once the oldest line that has no seal is an hour old. */
export async function sealAuditLog(context: Context, actor: Actor): Promise<void> {
  const siteId = actor.site.id;
  const [latest] = await sealsOf(context.db, siteId);
  const [oldest] = await linesFrom(context.db, siteId, latest?.size ?? 0, 1);
  if (!oldest || oldest.at > addMinutes(context.now(), -SEAL_MINUTES)) return;

  await transaction(context, async (context) => {
    const { position, hash } = (await lastLine(context.db, siteId)) as AuditLine;

    await appendOwn(context, actor, { id: newId(), kind: 'audit', size: position + 1, hash });
  });
}

/** Deletes the lines from before that moment, and says in a new one where the chain now begins. */
export function trimAuditLog(context: Context, siteId: string, before: Instant): Promise<void> {
  return transaction(context, async (context) => {
    const ofSite = context.db.selectFrom('auditLines').select('position').where('siteId', '=', siteId);
    const firstKept = await ofSite.where('at', '>=', before).orderBy('position').limit(1).executeTakeFirst();
    const last = await ofSite
      .select('hash')
      .where('position', '<', firstKept?.position ?? 2 ** 31 - 1)
      .orderBy('position', 'desc')
      .limit(1)
      .executeTakeFirst();
    if (!last) return;

    await audit(context, [
      { siteId, actorKind: 'server', action: 'trim', detail: `count=${last.position + 1} hash=${last.hash}` },
    ]);
    await context.db
      .deleteFrom('auditLines')
      .where('siteId', '=', siteId)
      .where('position', '<=', last.position)
      .execute();
  });
}
