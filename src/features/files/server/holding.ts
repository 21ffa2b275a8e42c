import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import { daysAfter, type Instant } from '#core/time';
import { type Context, transaction } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { StoredFile } from '../domain';
import { partIdsOf, usableFile } from './read-files';
import type { HolderKind } from './tables';

// For commands that have checked the actor's right to the holder, inside their transaction.

export interface Holder {
  kind: HolderKind;
  id: string;
}

/** What was removed before this can't be brought back. */
export function undoLimit({ now }: Context): Instant {
  return daysAfter(now(), -1);
}

export async function dropFiles({ db, now }: Context, holderId: string): Promise<void> {
  await db
    .updateTable('uploads')
    .set({ looseSince: now() })
    .where('holderId', '=', holderId)
    .where('looseSince', 'is', null)
    .execute();
}

/** Takes back a `dropFiles` of that moment or later. Files that were replaced earlier stay loose. */
export async function restoreFiles({ db }: Context, holderId: string, removedAt: Instant): Promise<void> {
  await db
    .updateTable('uploads')
    .set({ looseSince: null })
    .where('holderId', '=', holderId)
    .where('looseSince', '>=', removedAt)
    .execute();
}

/** Makes these the holder's files, in place of any that it had. */
export async function holdFiles(context: Context, actor: Actor, holder: Holder, ids: readonly string[]): Promise<void> {
  for (const id of ids) await usableFile(context, actor, id, holder.id);

  await dropFiles(context, holder.id);
  await inBatches(ids, (batch) =>
    context.db
      .updateTable('uploads')
      .set({ holderKind: holder.kind, holderId: holder.id, looseSince: null })
      .where('id', 'in', batch)
      .execute(),
  );
}

export async function filesOf(
  { db }: Context,
  holders: readonly { id: string }[],
): Promise<(holderId: string) => StoredFile[]> {
  const rows = await inBatches(
    holders.map(({ id }) => id),
    (batch) =>
      db
        .selectFrom('uploads')
        .select(['id', 'name', 'size', 'holderId', 'looseSince'])
        .where('holderId', 'in', batch)
        .orderBy('id')
        .execute(),
  );
  const held = groupBy(
    rows.filter(({ looseSince }) => !looseSince),
    ({ holderId }) => holderId,
  );

  return (holderId) => held.get(holderId) ?? [];
}

export async function deleteFile({ db, files }: Context, file: StoredFile): Promise<void> {
  await db.deleteFrom('uploads').where('id', '=', file.id).execute();
  for (const id of partIdsOf(file)) await files.remove(id);
}

/** At once, for what has no undo. */
export async function deleteFiles(context: Context, holderIds: readonly string[]): Promise<void> {
  const files = await inBatches(holderIds, (batch) =>
    context.db.selectFrom('uploads').selectAll().where('holderId', 'in', batch).execute(),
  );

  for (const file of files) await deleteFile(context, file);
}

export async function deleteLooseFiles(context: Context, signal?: AbortSignal): Promise<void> {
  for (let isDone = false; !isDone && !signal?.aborted; ) {
    isDone = await transaction(context, async (context) => {
      const file = await context.db
        .selectFrom('uploads')
        .selectAll()
        .where('looseSince', '<', undoLimit(context))
        .where('isEvidence', '=', 0)
        .limit(1)
        .executeTakeFirst();
      if (file) await deleteFile(context, file);

      return !file;
    });
  }
}
