import type { Actor } from '#core/actor';
import { ADMINISTRATORS, requireRole } from '#core/actor';
import { listedIn } from '#core/text';
import { confirmGraveStep } from '#features/accounts/server';
import type { Context } from '#platform/server/context';
import { newId, transaction } from '#platform/server/context';
import { bit, upsert } from '#platform/server/database';
import type { Platform, PlatformDetails } from '../domain';
import { ltiProblem } from '../domain';

export type StoredPlatform = Platform & { siteId: string };

export async function platformsBy(
  { db }: Context,
  column: 'id' | 'siteId' | 'issuer',
  value: string,
): Promise<StoredPlatform[]> {
  const rows = await db.selectFrom('ltiPlatforms').selectAll().where(column, '=', value).orderBy('name').execute();

  return rows.map((row) => ({
    ...row,
    deploymentIds: listedIn(row.deploymentIds, / /),
    trustsAddresses: row.trustsAddresses === 1,
  }));
}

export function listPlatforms(context: Context, actor: Actor): Promise<StoredPlatform[]> {
  requireRole(actor, ADMINISTRATORS);

  return platformsBy(context, 'siteId', actor.site.id);
}

export async function ownPlatform(context: Context, actor: Actor, id: string): Promise<StoredPlatform> {
  return (
    (await listPlatforms(context, actor)).find((one) => one.id === id) ??
    Promise.reject(ltiProblem('lti-platform-not-found'))
  );
}

/** Adds one, or changes the one with this id. Whoever controls it can sign in as any teacher or student. */
export async function savePlatform(
  context: Context,
  actor: Actor,
  { password, ...details }: PlatformDetails & { password?: string },
  knownId?: string,
): Promise<{ id: string }> {
  requireRole(actor, ADMINISTRATORS);
  const before = knownId ? await ownPlatform(context, actor, knownId) : undefined;
  await confirmGraveStep(context, actor, password);

  const id = knownId ?? newId();
  const row = {
    ...details,
    id,
    siteId: actor.site.id,
    deploymentIds: details.deploymentIds.join(' '),
    trustsAddresses: bit(details.trustsAddresses),
  };

  return transaction(context, async (context) => {
    const { db } = context;
    if (
      (await platformsBy(context, 'issuer', details.issuer)).some(
        (other) => other.id !== id && other.clientId === details.clientId,
      )
    )
      throw ltiProblem('lti-platform-exists');

    // Another issuer numbers its people and courses in its own way.
    if (before && before.issuer !== details.issuer) await db.deleteFrom('ltiPlatforms').where('id', '=', id).execute();
    await upsert(db, 'ltiPlatforms', 'id', row);

    return { id };
  });
}

export async function removePlatform(context: Context, actor: Actor, id: string): Promise<void> {
  await ownPlatform(context, actor, id);
  await context.db.deleteFrom('ltiPlatforms').where('id', '=', id).execute();
}
