import { sql } from 'kysely';
import { type Actor, ADMINISTRATORS, requireRole, worksHere } from '#core/actor';
import { daysAfter } from '#core/time';
import type { Context } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import { DEFAULT_FILE_LIMITS, type FileLimits, fileProblem, MEGABYTE, type StoredFile } from '../domain';

/** What a file costs at least, so that a quota bounds their number too. */
const LEAST_BYTES = 4096;

/** Work that was handed in can't be removed, so without an end a quota would fill over the years. */
const COUNTED_DAYS = 365;

interface Usage extends FileLimits {
  quotaBytes: number;
  usedBytes: number;
  /** With what was removed and can still be brought back. */
  storedBytes: number;
}

export async function readUsage({ db, now }: Context, actor: Actor): Promise<Usage> {
  const limits =
    (await db.selectFrom('fileLimits').selectAll().where('siteId', '=', actor.site.id).executeTakeFirst()) ??
    DEFAULT_FILE_LIMITS;
  const cost = sql`case when size < ${sql.lit(LEAST_BYTES)} then ${sql.lit(LEAST_BYTES)} else size end`;
  const { stored, used } = await db
    .selectFrom('uploads')
    .select([
      sql`sum(${cost})`.as('stored'),
      sql`sum(${cost}) filter (where loose_since is null or holder_id is null)`.as('used'),
    ])
    .where('personId', '=', actor.id)
    .where('createdAt', '>', daysAfter(now(), -COUNTED_DAYS))
    .executeTakeFirstOrThrow();

  return {
    ...limits,
    quotaBytes: MEGABYTE * (worksHere(actor) ? limits.staffMegabytes : limits.studentMegabytes),
    usedBytes: Number(used),
    storedBytes: Number(stored),
  };
}

export async function requireRoom(
  context: Context,
  actor: Actor,
  { name, size }: Omit<StoredFile, 'id'>,
): Promise<void> {
  const { fileMegabytes, quotaBytes, usedBytes, storedBytes } = await readUsage(context, actor);

  if (size === 0) throw fileProblem('file-empty', { name });
  if (size > fileMegabytes * MEGABYTE) throw fileProblem('file-too-large', { name, limit: fileMegabytes });
  if (usedBytes + size > quotaBytes) throw fileProblem('file-quota', { name, limit: quotaBytes / MEGABYTE });
  if (storedBytes + size > 2 * quotaBytes) throw fileProblem('file-quota-waiting');
}

export async function saveFileLimits({ db }: Context, actor: Actor, limits: FileLimits): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  await upsert(db, 'fileLimits', 'siteId', { ...limits, siteId: actor.site.id });
}
