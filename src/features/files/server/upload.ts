import { type Actor, requirePerson } from '#core/actor';
import { type Context, newId, transaction } from '#platform/server/context';
import { fileProblem, PART_BYTES, partCount, type StoredFile } from '../domain';
import { deleteFile } from './holding';
import { requireRoom } from './quota';
import { ownUpload, partIdOf } from './read-files';

/** The whole size is set against the quota now, before a byte is sent. */
export function beginUpload(context: Context, actor: Actor, file: Omit<StoredFile, 'id'>): Promise<StoredFile> {
  requirePerson(actor);

  return transaction(context, async (context) => {
    const row = { ...file, id: newId(), siteId: actor.site.id, personId: actor.id, partsReceived: 0 };

    await requireRoom(context, actor, file);
    await context.db
      .insertInto('uploads')
      .values({ ...row, createdAt: context.now(), looseSince: context.now(), isEvidence: 0 })
      .execute();

    return row;
  });
}

/** Under the write lock, so that a part can neither change once it counts nor outlive its file. */
export function savePart(context: Context, actor: Actor, id: string, part: number, bytes: Uint8Array): Promise<void> {
  return transaction(context, async (context) => {
    const { size, partsReceived } = await ownUpload(context, actor, id);
    if (part < partsReceived) return;

    const expected = Math.max(0, Math.min(PART_BYTES, size - partsReceived * PART_BYTES));
    if (part !== partsReceived || part >= partCount(size) || bytes.length !== expected)
      throw fileProblem('file-part-wrong', { part: partsReceived, bytes: expected });

    await context.files.save(partIdOf(id, part), bytes);
    await context.db
      .updateTable('uploads')
      .set({ partsReceived: part + 1 })
      .where('id', '=', id)
      .execute();
  });
}

export function abandonUpload(context: Context, actor: Actor, id: string): Promise<void> {
  return transaction(context, async (context) => {
    const row = await ownUpload(context, actor, id);
    if (row.holderId === null) await deleteFile(context, row);
  });
}
