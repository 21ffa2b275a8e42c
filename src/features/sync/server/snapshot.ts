import type { Actor } from '#core/actor';
import type { Instant } from '#core/time';
import { beaconsOf } from '#features/beacons/server';
import { usableCardsOf } from '#features/cards/server';
import { type ClassRow, groupsOf, membersOf, teachersOf } from '#features/classes/server';
import { keysOfClass } from '#features/devices/server';
import { rollRulesAt } from '#features/marks/server';
import { policyOf } from '#features/methods/server';
import { seatingOf } from '#features/seating/server';
import { sessionsOf } from '#features/sessions/server';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { CarriedClass, Snapshot } from '../domain';

/** How a device holds a class. A teacher who covers gets its list and those sessions, and nothing else. */
export interface Holding {
  row: ClassRow;
  canManage: boolean;
  sessionIds?: string[];
}

async function erasedAmong({ db }: Context, members: readonly { id: string }[]): Promise<string[]> {
  const rows = await inBatches(members, (batch) =>
    db
      .selectFrom('people')
      .select('id')
      .where(
        'id',
        'in',
        batch.map(({ id }) => id),
      )
      .where('erasedAt', 'is not', null)
      .execute(),
  );

  return rows.map(({ id }) => id);
}

export async function describeClass(
  context: Context,
  actor: Actor,
  { row, canManage, sessionIds }: Holding,
): Promise<CarriedClass> {
  const { id, code, name, startWith, closeWith, hourMinutes } = row;
  const members = await membersOf(context, id, canManage ? undefined : [actor.id]);
  const isCover = sessionIds !== undefined;
  const policy = await policyOf(context, id);

  return {
    ...{ id, code, name, startWith, closeWith, hourMinutes, canManage, isCover },
    recordsTimes: row.recordsTimes === 1,
    archived: row.archivedAt !== null,
    teachers: (await teachersOf(context, [id])).get(id) ?? [],
    groups: await groupsOf(context, id),
    members: isCover ? members.map((member) => ({ ...member, photoId: null })) : members,
    rules: await rollRulesAt(context, actor.site.id),
    seats: canManage ? await seatingOf(context, id) : [],
    policy,
    beacons: policy.methods.includes('beacon') ? await beaconsOf(context, actor, id) : [],
    teacherKeys: canManage ? [] : await keysOfClass(context, id, 'classTeachers'),
    keys: canManage && !isCover ? await keysOfClass(context, id, 'enrolments') : [],
    cards: canManage ? await usableCardsOf(context, members) : [],
  };
}

export async function takeSnapshot(
  context: Context,
  actor: Actor,
  holding: Holding,
  since: Instant,
): Promise<Snapshot> {
  const { row, canManage, sessionIds } = holding;
  const carried = await describeClass(context, actor, holding);
  const sessions = (await sessionsOf(context, actor, row.id, since)).filter(
    (one) => sessionIds?.includes(one.id) ?? true,
  );

  return {
    class: carried,
    since,
    erasedIds: canManage ? await erasedAmong(context, carried.members) : [],
    // The device works out the state of each roll from its entries.
    sessions: sessions.map(({ roll: _roll, held: _held, ...session }) => session),
  };
}
