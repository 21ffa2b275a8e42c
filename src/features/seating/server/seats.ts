import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import { changeClass, membersOf, requireGroup } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import { insertAll } from '#platform/server/database';
import type { Seating } from '../domain';

/** The caller has checked rights. */
export async function seatingOf({ db }: Context, classId: string): Promise<Seating[]> {
  const rows = await db.selectFrom('seats').selectAll().where('classId', '=', classId).orderBy('personId').execute();

  return [...groupBy(rows, ({ groupId }) => groupId)].map(([groupId, seats]) => ({
    groupId,
    seats: seats.map(({ personId, row, column }) => ({ personId, row, column })),
  }));
}

export function saveSeating(
  context: Context,
  actor: Actor,
  classId: string,
  { groupId, seats }: Seating,
): Promise<void> {
  return changeClass(context, actor, classId, async (context) => {
    await requireGroup(context, classId, groupId);
    const members = new Set((await membersOf(context, classId)).map(({ id }) => id));
    const rows = seats
      .filter(({ personId }) => members.delete(personId))
      .map((seat) => ({ ...seat, classId, groupId }));

    await context.db
      .deleteFrom('seats')
      .where((seat) => seat.and({ classId, groupId }))
      .execute();
    await insertAll(context.db, 'seats', rows);
  });
}
