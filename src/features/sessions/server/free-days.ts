import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import type { Day } from '#core/time';
import { changeClass, requireClass } from '#features/classes/server';
import { requireDaysInOrder } from '#features/sites/domain';
import { changeSite } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import { type FreeDays, type FreeDaysDetails, sessionProblem } from '../domain';

/** The site's free days, with the class's own if one is given. */
export function freeDaysOf(context: Context, actor: Actor, classId = ''): Promise<FreeDays[]> {
  return context.db
    .selectFrom('freeDays')
    .select(['id', 'classId', 'firstDay', 'lastDay', 'name'])
    .where('siteId', '=', actor.site.id)
    .where(({ eb, or }) => or([eb('classId', 'is', null), eb('classId', '=', classId)]))
    .orderBy('firstDay')
    .execute();
}

/** The site's and those of all its classes, but for any that ended before this day. */
export function freeDaysSince({ db }: Context, siteId: string, day: Day = ''): Promise<FreeDays[]> {
  return db.selectFrom('freeDays').selectAll().where('siteId', '=', siteId).where('lastDay', '>=', day).execute();
}

export async function listFreeDays(context: Context, actor: Actor, classId?: string): Promise<FreeDays[]> {
  if (classId) await requireClass(context, actor, classId, 'view');

  return freeDaysOf(context, actor, classId);
}

async function changeFreeDays(
  context: Context,
  actor: Actor,
  classId: string | null,
  work: (context: Context) => Promise<unknown>,
): Promise<void> {
  if (classId === null) requireRole(actor, ADMINISTRATORS);

  await (classId === null ? changeSite(context, actor, work) : changeClass(context, actor, classId, work));
}

export async function makeDaysFree(context: Context, actor: Actor, details: FreeDaysDetails): Promise<FreeDays> {
  requireDaysInOrder(details.firstDay, details.lastDay);

  const freeDays = { id: newId(), ...details };
  await changeFreeDays(context, actor, details.classId, ({ db }) =>
    db
      .insertInto('freeDays')
      .values({ ...freeDays, siteId: actor.site.id })
      .execute(),
  );

  return freeDays;
}

export async function unmakeDaysFree(context: Context, actor: Actor, id: string): Promise<void> {
  const row = await context.db
    .selectFrom('freeDays')
    .select('classId')
    .where((builder) => builder.and({ id, siteId: actor.site.id }))
    .executeTakeFirst();
  if (!row) throw sessionProblem('free-days-not-found');

  await changeFreeDays(context, actor, row.classId, ({ db }) =>
    db.deleteFrom('freeDays').where('id', '=', id).execute(),
  );
}
