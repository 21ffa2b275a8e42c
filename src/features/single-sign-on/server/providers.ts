import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { confirmGraveStep } from '#features/accounts/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { bit } from '#platform/server/database';
import { openVault } from '#platform/server/vault';
import { type Provider, type ProviderChange, signOnProblem } from '../domain';
import { type Client, discover } from './protocol';

export type StoredProvider = Provider & { siteId: string; encryptedSecret: string };

const labelOf = (providerId: string): string => `identity provider ${providerId}`;

/** Only talking to a provider opens the vault, so the sign-in screen and the settings work without it. */
export async function clientOf(context: Context, provider: StoredProvider): Promise<Client> {
  const clientSecret = (await openVault(context)).decrypt(provider.encryptedSecret, labelOf(provider.id));
  if (clientSecret === null) throw signOnProblem('client-secret-unreadable', { name: provider.name });

  return { ...provider, clientSecret };
}

export async function providersBy({ db }: Context, column: 'id' | 'siteId', value: string): Promise<StoredProvider[]> {
  const rows = await db.selectFrom('identityProviders').selectAll().where(column, '=', value).orderBy('id').execute();
  const roles = await db.selectFrom('providerRoles').selectAll().orderBy('value').execute();

  return rows.map((row) => ({
    ...row,
    domains: row.domains.split(' '),
    trustsAddresses: row.trustsAddresses === 1,
    addsPeople: row.addsPeople === 1,
    roleValues: roles.filter(({ providerId }) => providerId === row.id),
  }));
}

export function listProviders(context: Context, actor: Actor): Promise<StoredProvider[]> {
  requireRole(actor, ADMINISTRATORS);

  return providersBy(context, 'siteId', actor.site.id);
}

async function ownProvider(context: Context, actor: Actor, id: string): Promise<StoredProvider> {
  const provider = (await listProviders(context, actor)).find((one) => one.id === id);
  if (!provider) throw signOnProblem('provider-not-found');

  return provider;
}

/** Adds a provider, or changes the one with this id. Whoever controls it can sign in as anyone in its domains. */
export async function saveProvider(
  context: Context,
  actor: Actor,
  change: ProviderChange,
  id?: string,
): Promise<Provider> {
  requireRole(actor, ADMINISTRATORS);

  const { password, roleValues, clientSecret: newSecret, ...details } = change;
  const before = id ? await ownProvider(context, actor, id) : undefined;
  await confirmGraveStep(context, actor, password);

  // A stored secret is never sent to another issuer.
  const isSame = before?.issuer === change.issuer && before.clientId === change.clientId;
  const clientSecret = newSecret || (isSame && (await clientOf(context, before)).clientSecret);
  if (!clientSecret) throw signOnProblem('client-secret-required');

  await discover({ ...change, clientSecret });

  const providerId = id ?? newId();
  const columns = {
    ...details,
    encryptedSecret: (await openVault(context)).encrypt(clientSecret, labelOf(providerId)),
    domains: change.domains.join(' '),
    trustsAddresses: bit(change.trustsAddresses),
    addsPeople: bit(change.addsPeople),
  };

  await transaction(context, async ({ db }) => {
    await db
      .insertInto('identityProviders')
      .values({ id: providerId, siteId: actor.site.id, ...columns })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
      .execute();

    await db.deleteFrom('providerRoles').where('providerId', '=', providerId).execute();
    if (roleValues.length > 0)
      await db
        .insertInto('providerRoles')
        .values(roleValues.map((one) => ({ ...one, providerId })))
        .execute();

    // Another issuer or client numbers its people in its own way.
    if (!isSame) await db.deleteFrom('identities').where('providerId', '=', providerId).execute();
  });

  return { ...change, id: providerId };
}

export async function removeProvider(context: Context, actor: Actor, id: string, password?: string): Promise<void> {
  await ownProvider(context, actor, id);
  await confirmGraveStep(context, actor, password);

  await transaction(context, async ({ db }) => {
    await db.deleteFrom('identities').where('providerId', '=', id).execute();
    await db.deleteFrom('providerRoles').where('providerId', '=', id).execute();
    await db.deleteFrom('identityProviders').where('id', '=', id).execute();
  });
}
