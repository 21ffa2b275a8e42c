import { type Actor, EVENT_READERS, mayOrganise, ORGANISERS, ownerIdOf, requireRole } from '#core/actor';
import { type Context, newId } from '#platform/server/context';
import { type ListedProgramme, programmeProblem } from '../domain';

/** Every organiser sees them all, since any may bring an event to one. */
export async function listProgrammes({ db }: Context, actor: Actor): Promise<ListedProgramme[]> {
  requireRole(actor, EVENT_READERS);

  const rows = await db
    .selectFrom('programmes')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .orderBy('name')
    .execute();

  return rows.map((row) => ({ id: row.id, name: row.name, canManage: mayOrganise(actor, row) }));
}

export async function requireProgramme(
  context: Context,
  actor: Actor,
  id: string,
  right: 'view' | 'manage',
): Promise<ListedProgramme> {
  const found = (await listProgrammes(context, actor)).find((one) => one.id === id);
  if (!found || (right === 'manage' && !found.canManage)) throw programmeProblem('programme-not-found');

  return found;
}

export async function createProgramme({ db }: Context, actor: Actor, name: string): Promise<{ id: string }> {
  requireRole(actor, ORGANISERS);

  const id = newId();
  await db
    .insertInto('programmes')
    .values({ id, name, siteId: actor.site.id, ownerId: ownerIdOf(actor) })
    .execute();

  return { id };
}

export async function renameProgramme(context: Context, actor: Actor, id: string, name: string): Promise<void> {
  await requireProgramme(context, actor, id, 'manage');
  await context.db.updateTable('programmes').set({ name }).where('id', '=', id).execute();
}
