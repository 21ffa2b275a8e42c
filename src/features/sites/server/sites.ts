import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { type Day, dayAt, isZone } from '#core/time';
import { type Context, transaction } from '#platform/server/context';
import { chooseSite, type Site, type SiteDetails } from '../domain';
import { createSite, listSites, requireFreeName } from './installation';

export function todayAt(context: Context, actor: Actor): Day {
  return dayAt(context.now(), actor.site.zone);
}

/** The transaction for any change that devices keep a copy of: it tells them to look again. */
export function changeSite<Result>(
  context: Context,
  actor: Actor,
  work: (context: Context) => Promise<Result>,
): Promise<Result> {
  return transaction(context, async (context) => {
    await context.db
      .updateTable('sites')
      .set((site) => ({ revision: site('revision', '+', 1) }))
      .where('id', '=', actor.site.id)
      .execute();

    return work(context);
  });
}

export function siteVersion(context: Context, actor: Actor): Promise<{ epoch: string; revision: number }> {
  return context.db
    .selectFrom('sites')
    .select(['epoch', 'revision'])
    .where('id', '=', actor.site.id)
    .executeTakeFirstOrThrow();
}

export async function updateSite(context: Context, actor: Actor, details: SiteDetails): Promise<Site> {
  requireRole(actor, ADMINISTRATORS);
  const site = { id: actor.site.id, ...details };

  await transaction(context, async (context) => {
    await requireFreeName(context, site);
    await context.db.updateTable('sites').set(details).where('id', '=', site.id).execute();
  });

  return site;
}

function createFirstSite(context: Context): Promise<Site> {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

  return createSite(context, { name: 'Adsum', zone: timeZone && isZone(timeZone) ? timeZone : 'UTC' }, 'en');
}

function operatorOf(site: Site): Actor {
  return { kind: 'command-line', id: site.id, roles: ADMINISTRATORS, site };
}

/** For what the server does by itself. */
export async function operatorsOfAllSites(context: Context): Promise<Actor[]> {
  return (await listSites(context)).map(operatorOf);
}

/**
 * Whoever can run commands on the data folder holds all of it, so they act as an administrator. In an empty folder
 * they get a site in the machine's time zone, which the set-up screen later names.
 */
export function commandLineActor(context: Context, wantedSite?: string): Promise<Actor> {
  return transaction(context, async (context) => {
    const sites = await listSites(context);
    const site = chooseSite(sites.length > 0 ? sites : [await createFirstSite(context)], wantedSite);

    return operatorOf(site);
  });
}

/** For what concerns the whole installation, and so needs no site named. */
export async function firstSiteOperator(context: Context): Promise<Actor> {
  return commandLineActor(context, (await listSites(context))[0]?.id);
}
