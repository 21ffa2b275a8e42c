import type { Actor } from '#core/actor';
import { documentType } from '#core/picture';
import type { Instant } from '#core/time';
import { deleteFiles, filesOf, holdFiles, partIdsOf } from '#features/files/server';
import { audit, by } from '#platform/server/audit';
import type { Context } from '#platform/server/context';
import { excuseProblem } from '../domain';
import { requireExcuse } from './read-excuses';

/** Inside a transaction. Staff must open these to decide, so only documents and pictures are taken. */
export async function attach(context: Context, actor: Actor, id: string, fileIds: readonly string[]): Promise<void> {
  await holdFiles(context, actor, { kind: 'excuse', id }, fileIds);

  for (const file of (await filesOf(context, [{ id }]))(id)) {
    const [first = ''] = partIdsOf(file);
    if (!documentType(await context.files.read(first))) throw excuseProblem('not-an-attachment');
  }
}

/** A certificate is often medical, so unlike other files it leaves a line when anyone but its sender opens it. */
export async function openAttachments(context: Context, actor: Actor, id: string): Promise<void> {
  await requireExcuse(context, actor, id);
  await audit(context, [{ ...by(actor), action: 'excuse-file-downloaded', subjectId: id }]);
}

/** For retention. The decision stays, as it does in the ledger. */
export async function forgetReasons(context: Context, siteId: string, before: Instant): Promise<void> {
  const { db } = context;
  const old = db.selectFrom('excuses').select('id').where('siteId', '=', siteId).where('decidedAt', '<', before);
  const withFiles = await old.where('id', 'in', db.selectFrom('uploads').select('holderId')).execute();

  await deleteFiles(
    context,
    withFiles.map(({ id }) => id),
  );
  await db.updateTable('excuses').set({ reason: '', answer: '' }).where('id', 'in', old).execute();
}
