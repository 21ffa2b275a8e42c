import { type Actor, isAdministrator } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import type { Language } from '#core/languages';
import { fold } from '#core/text';
import { type Context, newId } from '#platform/server/context';
import { chooseSite, type Site, type SiteDetails, siteProblem } from '../domain';

/** In the order of their founding. */
export function listSites({ db }: Context): Promise<Site[]> {
  return db.selectFrom('sites').select(['id', 'name', 'zone']).orderBy('place').orderBy('id').execute();
}

/** For someone who is not signed in: the site that they name, or else the first. */
export async function publicSite(context: Context, wanted?: string): Promise<Site> {
  const sites = await listSites(context);

  return chooseSite(wanted ? sites : sites.slice(0, 1), wanted);
}

/** What all sites share, such as backups, is in the hands of the first site's administrators. */
export async function runsInstallation(context: Context, actor: Actor): Promise<boolean> {
  return isAdministrator(actor) && (actor.kind === 'command-line' || (await publicSite(context)).id === actor.site.id);
}

export async function requireRunsInstallation(context: Context, actor: Actor): Promise<void> {
  if (!(await runsInstallation(context, actor))) throw generalProblem('forbidden');
}

/** People and commands pick a site by its name. */
export async function requireFreeName(context: Context, { id, name }: Site): Promise<void> {
  if ((await listSites(context)).some((other) => other.id !== id && fold(other.name) === fold(name)))
    throw siteProblem('site-name-taken', { name });
}

/** Inside a transaction, for commands that have already checked the actor's rights. */
export async function createSite(
  context: Context,
  { id = newId(), name, zone }: SiteDetails & { id?: string },
  language: Language,
): Promise<Site> {
  const site = { id, name, zone };
  await requireFreeName(context, site);

  const place = (await listSites(context)).length;
  await context.db
    .insertInto('sites')
    .values({ ...site, place, language, areasOff: '', epoch: newId(), revision: 0, createdAt: context.now() })
    .execute();

  return site;
}
