import type { Actor } from '#core/actor';
import { canonicalJson } from '#core/canonical';
import { append } from '#features/ledger/server';
import type { Context } from '#platform/server/context';
import { compiledForIds } from '#platform/server/queries';
import type { MemberKey } from '../domain';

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

/** Keys and revocations are in the ledger too, so that an export can be verified with nothing else. */
export async function logKeyChange(
  context: Context,
  actor: Actor,
  personId: string | null,
  statement: { id: string; kind: 'key' | 'revoke'; [field: string]: unknown },
): Promise<void> {
  const { id, kind } = statement;
  const text = canonicalJson({ ...statement, at: context.now() });

  await append(context, actor, [{ id, kind, personId, classId: null, sessionId: null, statement: text }]);
}
