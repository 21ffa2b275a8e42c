import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { confirmGraveStep } from '#features/accounts/server';
import { deviceProblem } from '#features/devices/domain';
import { logRevocation } from '#features/devices/server';
import { type Context, hashSecret, isSignedBy, newSecret, transaction } from '#platform/server/context';
import { bit } from '#platform/server/database';
import {
  type Kiosk,
  type KioskChanges,
  type KioskEnrolment,
  type KioskSettings,
  type KioskStatus,
  kioskProblem,
} from '../domain';
import { type KioskRow, ownKiosk, SECRET_PREFIX } from './authenticate';
import { addKey } from './keys';
import { newPinHash } from './pins';
import { statusOf } from './status';

function settingColumns({
  name,
  room,
  idleMinutes,
  quietSeconds,
  usesCamera,
}: KioskSettings): Pick<KioskRow, keyof KioskSettings> {
  return { name, room, idleMinutes, quietSeconds, usesCamera: bit(usesCamera) };
}

async function exitColumns(digits: string): Promise<Pick<KioskRow, 'exitSalt' | 'exitHash'>> {
  const { salt, hash } = await newPinHash(digits);

  return { exitSalt: salt, exitHash: hash };
}

/** Says whether there was such a kiosk. */
async function change({ db }: Context, actor: Actor, id: string, columns: Partial<KioskRow>): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('kiosks')
    .set(columns)
    .where('id', '=', id)
    .where('siteId', '=', actor.site.id)
    .where('revokedAt', 'is', null)
    .executeTakeFirst();

  return numUpdatedRows > 0n;
}

function revoke(context: Context, actor: Actor, id: string): Promise<boolean> {
  return transaction(context, async (context) => {
    const isFound = await change(context, actor, id, { revokedAt: context.now() });
    if (isFound) await logRevocation(context, actor, { id, personId: null });

    return isFound;
  });
}

export async function enrolKiosk(
  context: Context,
  actor: Actor,
  enrolment: KioskEnrolment,
): Promise<{ id: string; secret: string; status: KioskStatus }> {
  const { keyId: id, publicKey, proof, exitPin, replacesId, password } = enrolment;

  requireRole(actor, ADMINISTRATORS);
  if (!isSignedBy(publicKey, { purpose: 'key', text: publicKey, signature: proof })) throw deviceProblem('key-invalid');
  const exit = await exitColumns(exitPin);
  await confirmGraveStep(context, actor, password);

  const secret = SECRET_PREFIX + newSecret();
  const row = await transaction(context, async (context) => {
    if (replacesId) await revoke(context, actor, replacesId);
    await addKey(context, actor, id, { keyId: id, publicKey });

    const identity = { id, siteId: actor.site.id, secretHash: hashSecret(secret), keyId: id, publicKey };
    return context.db
      .insertInto('kiosks')
      .values({ ...identity, ...settingColumns(enrolment), ...exit, enrolledAt: context.now(), lastEvent: 0 })
      .returningAll()
      .executeTakeFirstOrThrow();
  });

  return { id, secret, status: await statusOf(context, actor, row) };
}

/** Those in use come first. */
export async function listKiosks({ db }: Context, actor: Actor): Promise<Kiosk[]> {
  requireRole(actor, ADMINISTRATORS);
  const rows = await db
    .selectFrom('kiosks')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .orderBy('revokedAt', (order) => order.desc().nullsFirst())
    .orderBy('name')
    .execute();

  return rows.map((row) => ({ ...row, usesCamera: row.usesCamera === 1 }));
}

export async function editKiosk(
  context: Context,
  actor: Actor,
  id: string,
  { exitPin, password, ...settings }: KioskChanges,
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  const exit = exitPin === undefined ? undefined : await exitColumns(exitPin);
  if (exit) await confirmGraveStep(context, actor, password);

  if (!(await change(context, actor, id, { ...settingColumns(settings), ...exit })))
    throw kioskProblem('kiosk-not-found');
}

export async function revokeKiosk(context: Context, actor: Actor, id: string): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  if (!(await revoke(context, actor, id))) throw kioskProblem('kiosk-not-found');
}

export async function retireKiosk(context: Context, actor: Actor): Promise<void> {
  await revoke(context, actor, (await ownKiosk(context, actor)).id);
}
