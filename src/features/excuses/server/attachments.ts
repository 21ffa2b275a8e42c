import type { Actor } from '#core/actor';
import { documentType } from '#core/picture';
import type { Instant } from '#core/time';
import { type Context, newId, transaction } from '#platform/server/context';
import type { Content } from '#platform/server/routes';
import { excuseProblem } from '../domain';
import { requireChangeable, requireExcuse } from './read-excuses';

export async function attach(context: Context, actor: Actor, id: string, bytes: Buffer): Promise<void> {
  const old = await transaction(context, async (context) => {
    const row = await requireChangeable(context, actor, id);
    if (!documentType(bytes)) throw excuseProblem('not-an-attachment');

    const fileId = newId();
    await context.files.save(fileId, bytes);
    await context.db.updateTable('excuses').set({ fileId }).where('id', '=', id).execute();

    return row.fileId;
  });

  if (old) await context.files.remove(old);
}

/** Always as a download, so that a PDF's scripts never run as one of our pages. */
export async function readAttachment(context: Context, actor: Actor, id: string): Promise<Content> {
  const { fileId, firstDay } = await requireExcuse(context, actor, id);
  if (!fileId) throw excuseProblem('attachment-not-found');

  const body = await context.files.read(fileId);
  const contentType = documentType(body) ?? '';

  return { body, contentType, fileName: `${firstDay}.${contentType.split('/')[1]}` };
}

/** For retention. The decision stays, as it does in the ledger. */
export async function forgetReasons({ db, files }: Context, siteId: string, before: Instant): Promise<void> {
  const old = db.selectFrom('excuses').where('siteId', '=', siteId).where('decidedAt', '<', before);

  for (const { fileId } of await old.select('fileId').where('fileId', 'is not', null).execute())
    if (fileId) await files.remove(fileId);
  await db
    .updateTable('excuses')
    .set({ reason: '', answer: '', fileId: null })
    .where('id', 'in', old.select('id'))
    .execute();
}
