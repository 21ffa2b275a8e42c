import type { Actor } from '#core/actor';
import type { Material } from '#features/library/domain';
import { describeMaterials, materialInReach, selectMaterials } from '#features/library/server';
import { requireArea } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { firstPage } from '#platform/server/database';
import { chatProblem } from '../domain';
import { announceTo, type Joined, joinedConversation } from './membership';

async function studyGroup(context: Context, actor: Actor, id: string): Promise<Joined> {
  const joined = await joinedConversation(context, actor, id);
  if (joined.kind !== 'study') throw chatProblem('conversation-not-found');

  await requireArea(context, actor.site.id, 'library');

  return joined;
}

export async function listShared(
  context: Context,
  actor: Actor,
  id: string,
  offset = 0,
): Promise<{ items: Material[]; hasMore: boolean }> {
  await studyGroup(context, actor, id);

  const shared = context.db.selectFrom('sharedMaterials').select('materialId').where('conversationId', '=', id);
  const { rows, hasMore } = await firstPage(
    selectMaterials(context, actor).where('id', 'in', shared).orderBy('title').orderBy('id').offset(offset),
  );

  return { items: await describeMaterials(context, actor, rows), hasMore };
}

export function shareMaterial(
  context: Context,
  actor: Actor,
  conversationId: string,
  { materialId, isShared }: { materialId: string; isShared: boolean },
): Promise<void> {
  return transaction(context, async (context) => {
    const row = { conversationId, materialId };
    const { otherIds } = await studyGroup(context, actor, conversationId);

    await materialInReach(context, actor, materialId);
    await context.db
      .deleteFrom('sharedMaterials')
      .where((one) => one.and(row))
      .execute();
    if (isShared) await context.db.insertInto('sharedMaterials').values(row).execute();
    announceTo(context, otherIds);
  });
}
