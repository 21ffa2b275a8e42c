import { type Actor, requirePerson } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { fold } from '#core/text';
import { holdFiles, turnRemoval, undoLimit } from '#features/files/server';
import { requireUnlocked } from '#features/levels/server';
import type { Reportable } from '#features/moderation/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { libraryProblem, type MaterialChange, type MaterialDetails, type Shelf } from '../domain';
import { forgetText, indexDetails, readPending } from './indexing';
import { listShelves, type MaterialRow, materialInReach, mayEdit } from './read-materials';

type Place = Pick<Shelf, 'field' | 'subject'>;

/** What is not read in this time is left to the job. */
const READING_MS = 3000;

/** "biologia" goes on the shelf that is called "Biología" already. */
function spelledAsKnown(shelves: readonly Shelf[], place: Place): Place {
  const known = (name: keyof Place): string =>
    shelves.find((shelf) => fold(shelf[name]) === fold(place[name]))?.[name] ?? place[name];

  return { field: known('field'), subject: known('subject') };
}

export async function addMaterials(
  context: Context,
  actor: Actor,
  materials: readonly MaterialDetails[],
): Promise<string[]> {
  requirePerson(actor);
  await requireUnlocked(context, actor, 'materials');

  const added = await transaction(context, async (context) => {
    const [shelves, ids] = [await listShelves(context, actor), [] as string[]];

    for (const { fileId, ...details } of materials) {
      const row = {
        ...details,
        ...spelledAsKnown(shelves, details),
        id: newId(),
        siteId: actor.site.id,
        personId: actor.id,
        createdAt: context.now(),
      };

      await context.db.insertInto('materials').values(row).execute();
      await holdFiles(context, actor, { kind: 'material', id: row.id }, [fileId]);
      await indexDetails(context, row);
      ids.push(row.id);
    }

    return ids;
  });
  await readPending(context, AbortSignal.timeout(READING_MS), added);

  return added;
}

async function editable(context: Context, actor: Actor, { id, fileId }: MaterialChange): Promise<MaterialRow> {
  const row = await materialInReach(context, actor, id);
  if (!mayEdit(actor, row) || (fileId && row.personId !== actor.id)) throw generalProblem('forbidden');

  return row;
}

export async function editMaterials(context: Context, actor: Actor, changes: readonly MaterialChange[]): Promise<void> {
  const ids = changes.map(({ id }) => id);

  await transaction(context, async (context) => {
    // Those that move don't count, or a shelf's spelling could never be corrected.
    const shelves = await listShelves(context, actor, ids);

    for (const change of changes) {
      const { id, fileId, ...details } = change;
      const row = { ...(await editable(context, actor, change)), ...details };

      await context.db
        .updateTable('materials')
        .set({ ...details, ...spelledAsKnown(shelves, row) })
        .where('id', '=', id)
        .execute();
      await indexDetails(context, row);
      if (!fileId) continue;

      await holdFiles(context, actor, { kind: 'material', id }, [fileId]);
      await forgetText(context, id);
    }
  });
  await readPending(context, AbortSignal.timeout(READING_MS), ids);
}

export function removeMaterials(
  context: Context,
  actor: Actor,
  ids: readonly string[],
  removed: boolean,
): Promise<void> {
  return transaction(context, async (context) => {
    const missing = libraryProblem('material-not-found');

    for (const id of ids) {
      const row = await context.db.selectFrom('materials').selectAll().where('id', '=', id).executeTakeFirst();
      if (row?.siteId !== actor.site.id) throw missing;
      if (!mayEdit(actor, row)) throw generalProblem('forbidden');

      const removal = await turnRemoval(context, actor, row, removed, missing);
      await context.db.updateTable('materials').set(removal).where('id', '=', id).execute();
    }
  });
}

export async function deleteRemovedMaterials(context: Context): Promise<void> {
  await context.db.deleteFrom('materials').where('removedAt', '<', undoLimit(context)).execute();
}

export const reportableMaterials: Reportable = {
  async describe(context, actor, id) {
    const { personId, title, description } = await materialInReach(context, actor, id);

    return { authorId: personId, excerpt: `${title}\n${description}`.trim() };
  },
  remove: (context, actor, id) => removeMaterials(context, actor, [id], true),
};
