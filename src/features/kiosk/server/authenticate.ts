import type { Actor } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { type Context, hashSecret } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import type { Credentials } from '#platform/server/routes';

export const SECRET_PREFIX = 'kiosk_';

export type KioskRow = Tables['kiosks'];

export function isKioskCall({ token }: Credentials): boolean {
  return token?.startsWith(SECRET_PREFIX) ?? false;
}

/** It has no role, so it reaches no route but its own. */
export async function authenticateKiosk({ db }: Context, { token = '' }: Credentials): Promise<Actor | undefined> {
  const row = await db
    .selectFrom('kiosks')
    .innerJoin('sites', 'sites.id', 'siteId')
    .select(['kiosks.id', 'siteId', 'sites.name', 'zone'])
    .where('secretHash', '=', hashSecret(token))
    .where('revokedAt', 'is', null)
    .executeTakeFirst();

  return row && { kind: 'kiosk', id: row.id, roles: [], site: { id: row.siteId, name: row.name, zone: row.zone } };
}

/** Inside a transaction this is final, so nothing is recorded after a revocation. */
export async function ownKiosk({ db }: Context, actor: Actor): Promise<KioskRow> {
  const row = await db.selectFrom('kiosks').selectAll().where('id', '=', actor.id).executeTakeFirst();
  if (actor.kind !== 'kiosk' || !row || row.revokedAt) throw generalProblem('not-signed-in');

  return row;
}
