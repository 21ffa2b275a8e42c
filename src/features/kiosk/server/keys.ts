import type { Actor } from '#core/actor';
import { deviceProblem, type Rotation } from '#features/devices/domain';
import { logKeyChange } from '#features/devices/server';
import { statementsByIds } from '#features/ledger/server';
import { type Context, isSignedBy, transaction } from '#platform/server/context';
import { ownKiosk } from './authenticate';

type NewKey = Pick<Rotation, 'keyId' | 'publicKey'> & Partial<Rotation>;

/** A kiosk's key is nobody's own. */
export async function logKey(context: Context, actor: Actor, deviceId: string, key: NewKey): Promise<void> {
  const { keyId: id, publicKey, previousKeyId = null, endorsement = null } = key;
  if ((await statementsByIds(context, [id])).size > 0) throw deviceProblem('key-invalid');

  await logKeyChange(context, actor, null, {
    id,
    kind: 'key',
    deviceId,
    personId: null,
    publicKey,
    previousKeyId,
    endorsement,
  });
}

/** Those up to the key that the server has are repeats. The rest must follow on from it. */
export function rotateKeys(context: Context, actor: Actor, rotations: readonly Rotation[]): Promise<void> {
  return transaction(context, async (context) => {
    let { keyId, publicKey } = await ownKiosk(context, actor);

    for (const next of rotations.slice(rotations.findIndex((one) => one.keyId === keyId) + 1)) {
      const endorsement = { purpose: 'key', text: next.publicKey, signature: next.endorsement } as const;
      if (next.previousKeyId !== keyId || !isSignedBy(publicKey, endorsement)) throw deviceProblem('key-invalid');

      await logKey(context, actor, actor.id, next);
      ({ keyId, publicKey } = next);
    }

    await context.db.updateTable('kiosks').set({ keyId, publicKey }).where('id', '=', actor.id).execute();
  });
}
