import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { STATUSES } from '#core/status';
import { requireClass } from '#features/classes/server';
import { type Context, transaction } from '#platform/server/context';
import { DEFAULT_POINTS, hundredthsFor, type Points } from '../domain';

/** The class's own points, else the site's, else the defaults. The caller has checked rights. */
export async function pointsFor(
  context: Context,
  actor: Actor,
  classId = '',
): Promise<{ points: Points; own: boolean }> {
  const rows = await context.db
    .selectFrom('statusPoints')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .where(({ eb, or }) => or([eb('classId', 'is', null), eb('classId', '=', classId)]))
    .execute();

  const own = rows.filter((row) => row.classId !== null);
  const chosen = (own.length > 0 ? own : rows).map(({ status, hundredths }) => [
    status,
    hundredths && hundredths / 100,
  ]);

  return { points: { ...DEFAULT_POINTS, ...Object.fromEntries(chosen) }, own: own.length > 0 };
}

export async function readClassPoints(context: Context, actor: Actor, classId: string): ReturnType<typeof pointsFor> {
  await requireClass(context, actor, classId, 'manage');

  return pointsFor(context, actor, classId);
}

export function setPoints(
  context: Context,
  actor: Actor,
  classId: string | null,
  points: Points | null,
): Promise<void> {
  return transaction(context, async (context) => {
    if (classId) await requireClass(context, actor, classId, 'manage');
    else requireRole(actor, ADMINISTRATORS);

    const owner = { siteId: actor.site.id, classId };
    await context.db
      .deleteFrom('statusPoints')
      .where((builder) => builder.and(owner))
      .execute();
    if (!points) return;

    const rows = STATUSES.map((status) => ({ ...owner, status, hundredths: hundredthsFor(status, points) }));
    await context.db.insertInto('statusPoints').values(rows).execute();
  });
}

export async function copyPoints({ db }: Context, fromClassId: string, classId: string): Promise<void> {
  for (const row of await db.selectFrom('statusPoints').selectAll().where('classId', '=', fromClassId).execute())
    await db
      .insertInto('statusPoints')
      .values({ ...row, classId })
      .execute();
}
