import type { Actor } from '#core/actor';
import { appendOwn } from '#features/ledger/server';
import { type Context, newId } from '#platform/server/context';
import { compiledForIds } from '#platform/server/queries';
import type { MemberKey, Rotation } from '../domain';

// For commands that have already checked the actor's rights.

export interface DeviceKey extends MemberKey {
  deviceId: string;
  /** Someone else has a device in the same browser. */
  isShared: boolean;
}

const findKeys = compiledForIds((db, ids) =>
  db
    .selectFrom('deviceKeys')
    .innerJoin('devices', 'devices.id', 'deviceId')
    .select(['deviceKeys.id', 'deviceId', 'publicKey', 'personId', 'revokedAt'])
    .select(({ exists, selectFrom }) =>
      exists(
        selectFrom('devices as other')
          .select('other.id')
          .whereRef('other.browserId', '=', 'devices.browserId')
          .whereRef('other.personId', '!=', 'devices.personId')
          .where('other.revokedAt', 'is', null),
      ).as('isShared'),
    )
    .where('deviceKeys.id', 'in', ids),
);

export async function keysByIds(context: Context, ids: readonly string[]): Promise<Map<string, DeviceKey>> {
  const rows = await findKeys(context.db, ids);

  return new Map(rows.map((row) => [row.id, { ...row, isShared: Boolean(row.isShared) }]));
}

/** Of its members or its teachers: what each needs to verify the other with no network. */
export function keysOfClass(
  { db }: Context,
  classId: string,
  whose: 'enrolments' | 'classTeachers',
): Promise<MemberKey[]> {
  return db
    .selectFrom('deviceKeys')
    .innerJoin('devices', 'devices.id', 'deviceId')
    .select(['deviceKeys.id', 'personId', 'publicKey', 'revokedAt'])
    .where('personId', 'in', db.selectFrom(whose).select('personId').where('classId', '=', classId))
    .orderBy('deviceKeys.id')
    .execute();
}

export type NewKey = Pick<Rotation, 'keyId' | 'publicKey'> & Partial<Rotation>;

/** A kiosk is nobody's own. */
interface Device {
  id: string;
  personId: string | null;
}

/** Keys and revocations are in the ledger too, so that an export can be verified with nothing else. */
export function logKey(context: Context, actor: Actor, { id: deviceId, personId }: Device, key: NewKey): Promise<void> {
  const { keyId: id, publicKey, previousKeyId = null, endorsement = null } = key;

  return appendOwn(
    context,
    actor,
    { id, kind: 'key', deviceId, personId, publicKey, previousKeyId, endorsement },
    personId,
  );
}

export function logRevocation(context: Context, actor: Actor, { id: deviceId, personId }: Device): Promise<void> {
  return appendOwn(context, actor, { id: newId(), kind: 'revoke', deviceId }, personId);
}
