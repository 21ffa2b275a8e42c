import type { Actor } from '#core/actor';
import { ADMINISTRATORS, requireRole } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { Problem } from '#core/problem';
import { confirmGraveStep } from '#features/accounts/server';
import { isNightlyDue, openSecret, sealSecret, tellOfFailure, tryToOpenSecret } from '#features/connections/server';
import type { Context } from '#platform/server/context';
import { type Tables, upsert } from '#platform/server/database';
import { callOutside } from '#platform/server/outside';
import type { BundleResult, BundleSource, SourceChange } from '../domain';
import { BUNDLE_LIMITS, oneRosterProblem } from '../domain';
import { importBundle, unpackBundle } from './import-bundle';

const labelOf = ({ site }: Actor): string => `roster source ${site.id}`;

function storedSource({ db }: Context, actor: Actor): Promise<Tables['rosterSources'] | undefined> {
  requireRole(actor, ADMINISTRATORS);

  return db.selectFrom('rosterSources').selectAll().where('siteId', '=', actor.site.id).executeTakeFirst();
}

export async function readSource(context: Context, actor: Actor): Promise<BundleSource | null> {
  const source = await storedSource(context, actor);
  if (!source) return null;

  const { url, school, dateOrder } = source;

  return { url: (await tryToOpenSecret(context, url, labelOf(actor))) ?? '', school, dateOrder };
}

/** A stored token is never sent to another server. */
async function storedTokenFor(context: Context, actor: Actor, url: string): Promise<string> {
  const source = await storedSource(context, actor);
  const before = source && (await tryToOpenSecret(context, source.url, labelOf(actor)));

  return before && new URL(before).origin === new URL(url).origin
    ? openSecret(context, source.token, labelOf(actor))
    : '';
}

/** Whoever controls the source can change the address to which an account's reset link goes. */
export async function saveSource(
  context: Context,
  actor: Actor,
  { password, ...change }: SourceChange & { password?: string },
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  await confirmGraveStep(context, actor, password);

  const token = change.token || (await storedTokenFor(context, actor, change.url));
  const row = {
    ...change,
    siteId: actor.site.id,
    url: await sealSecret(context, change.url, labelOf(actor)),
    token: await sealSecret(context, token, labelOf(actor)),
  };

  await upsert(context.db, 'rosterSources', 'siteId', row);
}

export async function removeSource({ db }: Context, actor: Actor): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  await db.deleteFrom('rosterSources').where('siteId', '=', actor.site.id).execute();
}

export async function importFromSource(
  context: Context,
  actor: Actor,
  options: Parameters<typeof importBundle>[3],
): Promise<BundleResult> {
  const source = await storedSource(context, actor);
  if (!source) throw oneRosterProblem('bundle-source-missing');

  const { school, dateOrder, ...sealed } = source;

  async function load(): Promise<Map<string, Buffer>> {
    const url = await openSecret(context, sealed.url, labelOf(actor));
    const token = await openSecret(context, sealed.token, labelOf(actor));
    const { isOk, status, body } = await callOutside(url, {
      headers: token ? { authorization: `Bearer ${token}` } : {},
      limit: BUNDLE_LIMITS.bytes,
      signal: options.signal,
    });
    if (!isOk) throw generalProblem('address-failed', { cause: `HTTP ${status}` });

    return unpackBundle(body);
  }

  return importBundle(context, actor, load, { ...options, school, dateOrder: dateOrder ?? undefined });
}

export async function importNightly(context: Context, operator: Actor, signal?: AbortSignal): Promise<void> {
  if (!(await isNightlyDue(context, operator, 'oneroster')) || !(await storedSource(context, operator))) return;

  await importFromSource(context, operator, { isNightly: true, signal }).catch((error) =>
    error instanceof Problem
      ? tellOfFailure(context, operator.site.id, 'OneRoster', '/settings/oneroster')
      : Promise.reject(error),
  );
}
