import { randomBytes } from 'node:crypto';
import { type Actor, isAdministrator, isStaff } from '#core/actor';
import { confirmGraveStep } from '#features/accounts/server';
import { hashPin, requireDigits } from '#features/lock/domain';
import { peopleProblem } from '#features/people/domain';
import { personAtSite } from '#features/people/server';
import type { Context } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import type { PinHash } from '../domain';

/** In the form that a kiosk checks with no network. */
export async function newPinHash(digits: string): Promise<PinHash> {
  requireDigits(digits);
  const salt = randomBytes(16).toString('base64url');

  return { salt, hash: await hashPin(digits, salt) };
}

async function requireHolder(context: Context, actor: Actor, id: string): Promise<void> {
  const person = await personAtSite(context, actor, id);
  if (!isStaff(person) || person.erased || (id !== actor.id && !isAdministrator(actor)))
    throw peopleProblem('person-not-found');
}

export async function hasPin(context: Context, actor: Actor, personId: string): Promise<boolean> {
  await requireHolder(context, actor, personId);

  return (
    (await context.db.selectFrom('kioskPins').select('personId').where('personId', '=', personId).execute()).length > 0
  );
}

export async function setKioskPin(
  context: Context,
  actor: Actor,
  personId: string,
  { pin, password }: { pin: string; password?: string },
): Promise<void> {
  await requireHolder(context, actor, personId);
  const hashed = await newPinHash(pin);
  await confirmGraveStep(context, actor, password);

  await upsert(context.db, 'kioskPins', 'personId', { personId, ...hashed });
}

export async function removeKioskPin(context: Context, actor: Actor, personId: string): Promise<void> {
  await requireHolder(context, actor, personId);
  await context.db.deleteFrom('kioskPins').where('personId', '=', personId).execute();
}
