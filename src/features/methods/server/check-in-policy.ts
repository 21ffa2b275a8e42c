import type { Actor } from '#core/actor';
import { changeClass, requireClass } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import { bit, upsert } from '#platform/server/database';
import { CHECK_IN_METHODS, DEFAULT_POLICY, type Policy, type Position } from '../domain';
import type { PolicyRow } from './tables';

type PositionColumns = { [Name in keyof Position]: number | null };

export function positionIn({ latitude, longitude, accuracy }: PositionColumns): Position | null {
  return latitude === null || longitude === null ? null : { latitude, longitude, accuracy: accuracy ?? 0 };
}

export function positionColumns(position: Position | null | undefined): PositionColumns {
  return position ?? { latitude: null, longitude: null, accuracy: null };
}

/** The caller has checked rights. */
export async function policyOf(context: Context, classId: string): Promise<Policy> {
  const row = await context.db
    .selectFrom('checkInPolicies')
    .selectAll()
    .where('classId', '=', classId)
    .executeTakeFirst();
  if (!row) return DEFAULT_POLICY;

  const { count, everyMinutes, openMinutes, presentFrom, lateFrom } = row;

  return {
    ...row,
    methods: CHECK_IN_METHODS.filter((method) => row.methods.split(' ').includes(method)),
    requireDevice: row.requireDevice === 1,
    room: positionIn(row),
    rounds: { count, everyMinutes, openMinutes, presentFrom, lateFrom },
  };
}

export async function readPolicy(context: Context, actor: Actor, classId: string): Promise<Policy> {
  await requireClass(context, actor, classId, 'manage');

  return policyOf(context, classId);
}

export async function setPolicy(context: Context, actor: Actor, classId: string, policy: Policy): Promise<void> {
  const { methods, requireDevice, room, rounds, ...numbers } = policy;
  const row: PolicyRow = {
    classId,
    ...numbers,
    ...rounds,
    ...positionColumns(room),
    methods: methods.join(' '),
    requireDevice: bit(requireDevice),
  };

  await changeClass(context, actor, classId, ({ db }) => upsert(db, 'checkInPolicies', 'classId', row));
}

export async function copyPolicy({ db }: Context, fromClassId: string, classId: string): Promise<void> {
  for (const row of await db.selectFrom('checkInPolicies').selectAll().where('classId', '=', fromClassId).execute())
    await db
      .insertInto('checkInPolicies')
      .values({ ...row, classId })
      .execute();
}
