import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import type { Context } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import { openVault } from '#platform/server/vault';
import {
  CHECKED_TYPES,
  type IdentityService,
  participantProblem,
  type ServiceDraft,
  type ServiceState,
} from '../domain';
import { typesIn } from './settings';

export type StoredService = IdentityService &
  Pick<ServiceState, 'failedAt' | 'failure'> & { secret(): Promise<string> };

export async function serviceAt(context: Context, siteId: string): Promise<StoredService | undefined> {
  const row = await context.db
    .selectFrom('identityServices')
    .selectAll()
    .where('siteId', '=', siteId)
    .executeTakeFirst();
  if (!row) return undefined;

  const { siteId: _site, encryptedSecret, types, ...service } = row;

  return {
    ...service,
    types: typesIn(types),
    secret: async () => (await openVault(context)).decrypt(encryptedSecret, siteId) ?? '',
  };
}

export async function readService(context: Context, actor: Actor): Promise<ServiceState> {
  requireRole(actor, ADMINISTRATORS);

  const stored = await serviceAt(context, actor.site.id);
  const { waiting } = await context.db
    .selectFrom('participants')
    .select(({ fn }) => fn.countAll().as('waiting'))
    .where('siteId', '=', actor.site.id)
    .where('lookupDueAt', 'is not', null)
    .where('type', 'in', stored?.types ?? CHECKED_TYPES)
    .executeTakeFirstOrThrow();

  return {
    service: stored ?? null,
    waiting: Number(waiting),
    failedAt: stored?.failedAt ?? null,
    failure: stored?.failure ?? null,
  };
}

/** The stored secret, and a token got with it, go to no other address than they were entered for. */
export async function withSecret(context: Context, actor: Actor, draft: ServiceDraft): Promise<ServiceDraft> {
  requireRole(actor, ADMINISTRATORS);
  if (draft.clientSecret) return draft;

  const stored = await serviceAt(context, actor.site.id);
  const isSame =
    stored?.tokenUrl === draft.tokenUrl && new URL(stored.lookupUrl).origin === new URL(draft.lookupUrl).origin;
  if (!isSame) throw participantProblem('identity-secret-needed');

  return { ...draft, clientSecret: await stored.secret() };
}

export async function saveService(context: Context, actor: Actor, draft: ServiceDraft): Promise<void> {
  const { clientSecret, types, ...service } = await withSecret(context, actor, draft);
  const encryptedSecret = (await openVault(context)).encrypt(clientSecret, actor.site.id);
  const columns = { ...service, encryptedSecret, types: types.join(' '), failedAt: null, failure: null };

  await upsert(context.db, 'identityServices', 'siteId', { siteId: actor.site.id, ...columns });
}

export async function removeService({ db }: Context, actor: Actor): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  await db.deleteFrom('identityServices').where('siteId', '=', actor.site.id).execute();
}
