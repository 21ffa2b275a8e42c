import { type Actor, isStaff, isSupervisor } from '#core/actor';
import { byId, groupBy } from '#core/collections';
import { daysAfter } from '#core/time';
import { type ClassRow, ownedBy, selectClasses } from '#features/classes/server';
import { coveredSince } from '#features/sessions/server';
import type { Context } from '#platform/server/context';
import { MAX_CARRIED_CLASSES, SMALL_SITE_CLASSES, SNAPSHOT_DAYS } from '../domain';

export function classesInView(context: Context, actor: Actor, ids: readonly string[]): Promise<ClassRow[]> {
  // The ids last asked for are the ones that matter when a device holds too many.
  const wanted = ids.slice(-MAX_CARRIED_CLASSES);

  return selectClasses(context, actor, 'view')
    .where('id', 'in', ['', ...wanted])
    .execute();
}

/** The actor's own classes, then those that the device asks for, as far as the actor may see them. */
export async function carriedClasses(context: Context, actor: Actor, asked: readonly string[]): Promise<ClassRow[]> {
  const current = selectClasses(context, actor, 'view').where('archivedAt', 'is', null).orderBy('codeKey');

  const own = await current.where(ownedBy(actor)).limit(MAX_CARRIED_CLASSES).execute();
  const all = isSupervisor(actor) ? await current.limit(SMALL_SITE_CLASSES + 1).execute() : [];
  const opened = (await classesInView(context, actor, asked)).sort((a, b) => asked.indexOf(b.id) - asked.indexOf(a.id));

  const carried = byId([...own, ...(all.length <= SMALL_SITE_CLASSES ? all : []), ...opened]);

  return [...carried.values()].slice(0, MAX_CARRIED_CLASSES);
}

export interface Cover {
  row: ClassRow;
  sessionIds: string[];
}

/** The classes in which the actor has lately covered a session, by id. */
export async function coveredClasses(context: Context, actor: Actor): Promise<Map<string, Cover>> {
  const covered = isStaff(actor) ? await coveredSince(context, actor.id, daysAfter(context.now(), -SNAPSHOT_DAYS)) : [];
  const covers = new Map<string, Cover>();

  for (const [classId, sessions] of groupBy(covered, (session) => session.classId)) {
    const row = await context.db.selectFrom('classes').selectAll().where('id', '=', classId).executeTakeFirstOrThrow();

    covers.set(classId, { row, sessionIds: sessions.map(({ id }) => id) });
  }

  return covers;
}
