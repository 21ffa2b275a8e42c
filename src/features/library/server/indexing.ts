import { buffer } from 'node:stream/consumers';
import { MEGABYTE } from '#features/files/domain';
import { contentOf } from '#features/files/server';
import { type Context, transaction, unlessMissing } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import { mayHoldText, readDocumentText } from '#platform/server/tables';
import { type MaterialDetails, TEXT_LIMITS, wordsOf } from '../domain';
import { textOf } from './read-materials';

type Upload = Tables['uploads'];

/** A word that is there already stays, and is of the details if either says so. */
async function addWords(
  { db }: Context,
  materialId: string,
  words: readonly string[],
  isInDetails: 0 | 1,
): Promise<void> {
  await inBatches(words, (batch) =>
    db
      .insertInto('materialWords')
      .values(batch.map((word) => ({ word, materialId, isInDetails })))
      .onConflict((conflict) =>
        isInDetails ? conflict.columns(['word', 'materialId']).doUpdateSet({ isInDetails }) : conflict.doNothing(),
      )
      .execute(),
  );
}

export async function indexDetails(
  context: Context,
  { id, title, description, field, subject }: Omit<MaterialDetails, 'fileId'> & { id: string },
): Promise<void> {
  const stale = await context.db
    .deleteFrom('materialWords')
    .where('materialId', '=', id)
    .where('isInDetails', '=', 1)
    .returning('word')
    .execute();
  const inText = new Set(wordsOf(await textOf(context, id)));

  await addWords(
    context,
    id,
    stale.map(({ word }) => word).filter((word) => inText.has(word)),
    0,
  );
  await addWords(context, id, wordsOf([title, description, field, subject].join(' ')), 1);
}

/** A material with no row of text is one that `readPending` has yet to read. */
export async function forgetText({ db }: Context, materialId: string): Promise<void> {
  await db.deleteFrom('materialTexts').where('materialId', '=', materialId).execute();
  await db.deleteFrom('materialWords').where('materialId', '=', materialId).where('isInDetails', '=', 0).execute();
}

function unreadFiles({ db }: Context, ids?: readonly string[]): Promise<Upload[]> {
  return db
    .selectFrom('materials')
    .innerJoin('uploads', 'holderId', 'materials.id')
    .selectAll('uploads')
    .where('looseSince', 'is', null)
    .where('materials.id', 'not in', db.selectFrom('materialTexts').select('materialId'))
    .$if(ids !== undefined, (query) => query.where('materials.id', 'in', ids ?? []))
    .orderBy('size')
    .execute();
}

async function readText(context: Context, file: Upload): Promise<string> {
  if (!mayHoldText(file.name) || file.size > TEXT_LIMITS.megabytes * MEGABYTE) return '';

  // A file that has gone must not hold up the others for ever.
  const bytes = await buffer(contentOf(context, file)).catch(unlessMissing);

  return bytes ? readDocumentText(file.name, { ...TEXT_LIMITS, bytes }) : '';
}

/** Reads these materials or all, until the signal. Each has its own short transaction, so that no mark waits for long. */
export async function readPending(context: Context, signal?: AbortSignal, ids?: readonly string[]): Promise<void> {
  for (const file of await unreadFiles(context, ids)) {
    if (signal?.aborted) return;

    const [materialId, text] = [file.holderId ?? '', await readText(context, file)];
    const words = wordsOf(text).slice(0, TEXT_LIMITS.words);

    await transaction(context, async (context) => {
      if ((await unreadFiles(context, [materialId]))[0]?.id !== file.id) return;

      await context.db.insertInto('materialTexts').values({ materialId, text }).execute();
      await addWords(context, materialId, words, 0);
    });
  }
}
