import { sql } from 'kysely';
import { type Actor, ADMINISTRATORS, worksHere } from '#core/actor';
import { byId } from '#core/collections';
import { minutesBetween } from '#core/time';
import { chooseSite } from '#features/sites/domain';
import { type Context, hashSecret } from '#platform/server/context';
import { compiledForIds, sharedLookUp } from '#platform/server/queries';
import type { Credentials } from '#platform/server/routes';
import { LONGEST_IDLE_MINUTES } from '../domain';
import { hasExpired, scopesIn } from './tokens';

/** A login's use is noted this many times within the idle timeout, which spares nearly every request a write. */
const NOTES_PER_TIMEOUT = 120;

const tokensByHash = compiledForIds((db, hashes) =>
  db
    .selectFrom('tokens')
    .innerJoin('sites', 'sites.id', 'siteId')
    .select(['secretHash', 'tokens.id as tokenId', 'sites.id', 'sites.name', 'zone', 'scopes', 'expiresAt'])
    .where('secretHash', 'in', hashes)
    .where('revokedAt', 'is', null),
);

const grantsByHash = compiledForIds((db, hashes) =>
  db
    .selectFrom('logins')
    .innerJoin('accountPeople', 'accountPeople.accountId', 'logins.accountId')
    .innerJoin('people', 'people.id', 'accountPeople.personId')
    .innerJoin('roles', 'roles.personId', 'people.id')
    .innerJoin('sites', 'sites.id', 'people.siteId')
    .leftJoin('signInPolicies', 'signInPolicies.siteId', 'sites.id')
    .leftJoin('authenticators', 'authenticators.accountId', 'logins.accountId')
    .select([
      'secretHash',
      'lastUsedAt',
      'logins.createdAt',
      'roles.personId',
      'role',
      'people.siteId',
      'sites.name',
      'zone',
      'idleMinutes',
      'onlySiteId',
    ])
    .select(sql<number>`case when last_step is null then staff_need_two_step end`.as('staffAreLimited'))
    .where('secretHash', 'in', hashes)
    .where('archivedOn', 'is', null)
    .where('barred', 'is', null),
);

const findToken = sharedLookUp(tokensByHash, (row) => row.secretHash);
const findGrants = sharedLookUp(grantsByHash, (row) => row.secretHash);

async function tokenActor(context: Context, token: string, wantedSite?: string): Promise<Actor | undefined> {
  const [row] = await findToken(context.db, hashSecret(token));
  if (!row || hasExpired(row, context.now())) return undefined;

  const site = chooseSite([{ id: row.id, name: row.name, zone: row.zone }], wantedSite);

  return { kind: 'token', id: row.tokenId, roles: ADMINISTRATORS, site, scopes: scopesIn(row.scopes) };
}

/** The id or name of the site that a request is for, out of those at which its login stands for someone. */
function wantedSite(
  open: readonly { personId: string; siteId: string }[],
  { viewerId, site, usualSite, atAnySite }: Credentials,
): string | undefined {
  const siteIds = open.map(({ siteId }) => siteId).sort();

  return (
    open.find(({ personId }) => personId === viewerId)?.siteId ??
    site ??
    siteIds.find((id) => id === usualSite) ??
    (atAnySite ? siteIds[0] : undefined)
  );
}

async function loginActor(context: Context, secret: string, credentials: Credentials): Promise<Actor | undefined> {
  const { viewerId, isBackground } = credentials;
  const now = context.now();
  const grants = await findGrants(context.db, hashSecret(secret));
  const open = grants.filter(({ onlySiteId, siteId }) => (onlySiteId ?? siteId) === siteId);
  const login = open.find(({ personId }) => (viewerId ?? personId) === personId);
  if (!login) return undefined;

  // One login serves all of an account's sites, so the strictest decides.
  const timeout = Math.min(...grants.map(({ idleMinutes }) => idleMinutes ?? LONGEST_IDLE_MINUTES));
  const idle = minutesBetween(login.lastUsedAt, now);
  if (idle >= timeout) return undefined;

  if (!isBackground && idle > Math.max(1, timeout / NOTES_PER_TIMEOUT))
    await context.db
      .updateTable('logins')
      .set({ lastUsedAt: now })
      .where('secretHash', '=', login.secretHash)
      .execute();

  const sites = byId(open.map(({ siteId, name, zone }) => ({ id: siteId, name, zone })));
  const site = chooseSite([...sites.values()], wantedSite(open, credentials));
  const atSite = open.filter((grant) => grant.siteId === site.id);
  const { personId, staffAreLimited } = atSite[0] ?? login;
  const roles = atSite.map((grant) => grant.role);

  return {
    kind: 'person',
    id: personId,
    roles,
    site,
    signedInAt: login.createdAt,
    needsTwoStep: staffAreLimited === 1 && worksHere({ roles }),
  };
}

export async function authenticate(context: Context, credentials: Credentials): Promise<Actor | undefined> {
  const { token, loginSecret, site } = credentials;
  if (token) return tokenActor(context, token, site);

  return loginSecret ? loginActor(context, loginSecret, credentials) : undefined;
}
