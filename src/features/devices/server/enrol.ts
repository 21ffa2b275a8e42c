import { type Actor, isAdministrator, requirePerson, worksHere } from '#core/actor';
import { endLogin } from '#features/accounts/server';
import { statementsByIds } from '#features/ledger/server';
import { peopleByIds } from '#features/people/server';
import { changeSite } from '#features/sites/server';
import { type Context, hashSecret, isSignedBy } from '#platform/server/context';
import { deviceProblem, type Enrolment, type EnrolmentState, type Resumption, type Rotation } from '../domain';
import { keysByIds, logKey, logRevocation, type NewKey } from './keys';

async function addKey(context: Context, actor: Actor, deviceId: string, key: NewKey): Promise<void> {
  await context.db.insertInto('deviceKeys').values({ id: key.keyId, deviceId, publicKey: key.publicKey }).execute();
  await logKey(context, actor, { id: deviceId, personId: actor.id }, key);
}

/** Whether this very key was taken before, by a request whose answer may have been lost. */
async function isRepeat(context: Context, actor: Actor, { keyId, publicKey }: NewKey): Promise<boolean> {
  if ((await statementsByIds(context, [keyId])).size === 0) return false;

  const known = (await keysByIds(context, [keyId])).get(keyId);
  if (known?.personId !== actor.id || known.publicKey !== publicKey) throw deviceProblem('key-invalid');

  return true;
}

async function revoke(context: Context, actor: Actor, device: { id: string; personId: string }): Promise<void> {
  await context.db.updateTable('devices').set({ revokedAt: context.now() }).where('id', '=', device.id).execute();
  await logRevocation(context, actor, device);
}

export function enrolDevice(context: Context, actor: Actor, enrolment: Enrolment, loginSecret = ''): Promise<void> {
  const { keyId, publicKey, proof, browserId, name, replace } = enrolment;
  const loginHash = hashSecret(loginSecret);

  requirePerson(actor);
  if (!isSignedBy(publicKey, { purpose: 'key', text: publicKey, signature: proof })) throw deviceProblem('key-invalid');

  return changeSite(context, actor, async (context) => {
    if (await isRepeat(context, actor, enrolment)) return;

    const { db } = context;
    const active = await db
      .selectFrom('devices')
      .selectAll()
      .where('personId', '=', actor.id)
      .where('revokedAt', 'is', null)
      .execute();

    for (const other of active) {
      // The same login with a new key is the same browser, which lost its storage.
      const isSame = other.loginHash === loginHash;
      if (!isSame && !worksHere(actor) && !replace) throw deviceProblem('other-device-enrolled', { name: other.name });
      if (isSame || !worksHere(actor)) await revoke(context, actor, other);
    }

    await db
      .insertInto('devices')
      .values({ id: keyId, personId: actor.id, name, browserId, loginHash, enrolledAt: context.now() })
      .execute();
    await addKey(context, actor, keyId, { keyId, publicKey });
  });
}

/** The old key stays valid for what it signed, and for entries that were queued before the change. */
export function rotateKey(context: Context, actor: Actor, rotation: Rotation): Promise<void> {
  return changeSite(context, actor, async (context) => {
    if (await isRepeat(context, actor, rotation)) return;

    const previous = (await keysByIds(context, [rotation.previousKeyId])).get(rotation.previousKeyId);
    if (previous?.personId !== actor.id) throw deviceProblem('device-not-found');
    if (previous.revokedAt) throw deviceProblem('key-revoked');

    const endorsement = { purpose: 'key', text: rotation.publicKey, signature: rotation.endorsement } as const;
    if (!isSignedBy(previous.publicKey, endorsement)) throw deviceProblem('key-invalid');

    await addKey(context, actor, previous.deviceId, rotation);
  });
}

export function revokeDevice(context: Context, actor: Actor, id: string): Promise<void> {
  return changeSite(context, actor, async (context) => {
    const device = await context.db.selectFrom('devices').selectAll().where('id', '=', id).executeTakeFirst();
    const [owner] = await peopleByIds(context, actor, [device?.personId ?? '']);
    if (!device || !owner || (owner.id !== actor.id && !isAdministrator(actor)))
      throw deviceProblem('device-not-found');
    if (device.revokedAt) return;

    await revoke(context, actor, device);
    await endLogin(context, device.loginHash);
  });
}

/** Says whether a device is still enrolled, and keeps it tied to its present login if its owner has signed in anew. */
export async function resumeDevice(
  context: Context,
  actor: Actor,
  { deviceId: id, keyId = id }: Resumption,
  loginSecret = '',
): Promise<EnrolmentState> {
  const { db } = context;
  const loginHash = hashSecret(loginSecret);
  const device = await db.selectFrom('devices').selectAll().where('id', '=', id).executeTakeFirst();
  if (!device) return { enrolled: false, lacks: 'device' };
  if (device.personId !== actor.id || device.revokedAt) return { enrolled: false };

  if (device.loginHash !== loginHash) {
    const tie = db.updateTable('devices').set({ loginHash }).where('id', '=', id).where('revokedAt', 'is', null);
    if ((await tie.executeTakeFirst()).numUpdatedRows === 0n) return { enrolled: false };
  }

  const hasKey = keyId === id || (await keysByIds(context, [keyId])).has(keyId);

  return { enrolled: true, lacks: hasKey ? undefined : 'key' };
}
