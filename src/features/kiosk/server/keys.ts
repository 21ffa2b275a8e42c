import type { Actor } from '#core/actor';
import { deviceProblem, type Rotation } from '#features/devices/domain';
import { logKey, type NewKey } from '#features/devices/server';
import { statementsByIds } from '#features/ledger/server';
import { type Context, isSignedBy, transaction } from '#platform/server/context';
import { ownKiosk } from './authenticate';

export async function addKey(context: Context, actor: Actor, kioskId: string, key: NewKey): Promise<void> {
  if ((await statementsByIds(context, [key.keyId])).size > 0) throw deviceProblem('key-invalid');

  await logKey(context, actor, { id: kioskId, personId: null }, key);
}

/** Those up to the key that the server has are repeats. The rest must follow on from it. */
export function rotateKeys(context: Context, actor: Actor, rotations: readonly Rotation[]): Promise<void> {
  return transaction(context, async (context) => {
    let { keyId, publicKey } = await ownKiosk(context, actor);

    for (const next of rotations.slice(rotations.findIndex((one) => one.keyId === keyId) + 1)) {
      const endorsement = { purpose: 'key', text: next.publicKey, signature: next.endorsement } as const;
      if (next.previousKeyId !== keyId || !isSignedBy(publicKey, endorsement)) throw deviceProblem('key-invalid');

      await addKey(context, actor, actor.id, next);
      ({ keyId, publicKey } = next);
    }

    await context.db.updateTable('kiosks').set({ keyId, publicKey }).where('id', '=', actor.id).execute();
  });
}
