import type { Actor } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import { fold } from '#core/text';
import { foundSiteFor } from '#features/accounts/server';
import type { Site } from '#features/sites/domain';
import { listSites, publicSite } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { newId } from '#platform/server/context';
import { oneRosterProblem } from '../domain';
import type { Step } from './plan';
import { linksOf, saveLink } from './plan';
import type { Bundle } from './read-bundle';
import { liveIn } from './read-bundle';

/** A site that a bundle is imported into. */
export interface Destination {
  site: Site;
  isNew: boolean;
  /** Those of its schools that have no link yet. */
  unlinkedIds: string[];
  isHere(orgId: string): boolean;
}

function schoolsIn({ orgs, classes }: Bundle): Map<string, string> {
  const teaching = new Set(liveIn(classes).map(({ schoolId }) => schoolId));

  return new Map(
    liveIn(orgs)
      .filter(({ id, isSchool }) => isSchool || teaching.has(id))
      .map(({ id, name }) => [id, name]),
  );
}

/**
 * A bundle of one school goes into the actor's site. Of several, each goes to the site that it went to before, else
 * to the site of its name, else to a new one. Only the first site may do that; others name their school.
 */
export async function destinationsOf(
  context: Context,
  actor: Actor,
  bundle: Bundle,
  wanted?: string,
): Promise<Destination[]> {
  const [links, schools] = [await linksOf(context, actor.site.id, 'school'), schoolsIn(bundle)];
  const ids = unique([...schools.keys(), ...links.keys()]);
  const unlinked = (among: string[]): string[] => among.filter((id) => !links.has(id));

  if (wanted) {
    const id = ids.find((one) => one === wanted || fold(schools.get(one) ?? '') === fold(wanted));
    if (!id) throw oneRosterProblem('bundle-school-unknown', { name: wanted });

    return [{ site: actor.site, isNew: false, unlinkedIds: unlinked([id]), isHere: (orgId) => orgId === id }];
  }
  // A source that has renamed its one school has not founded another.
  const isOwn = [...links.values()].every(({ localId }) => localId === actor.site.id);
  const isOneSchool =
    ids.length <= 1 || (isOwn && (unlinked(ids).length === 0 || (bundle.orgs.isComplete && schools.size === 1)));
  if (isOneSchool) return [{ site: actor.site, isNew: false, unlinkedIds: unlinked(ids), isHere: () => true }];
  // By the site and not the actor: a nightly run acts for whoever set its address.
  if ((await publicSite(context)).id !== actor.site.id)
    throw oneRosterProblem('bundle-school-needed', { names: [...schools.values()].slice(0, 10).join(', ') });

  const sites = await listSites(context);
  const known = new Set(sites);

  function siteOf(id: string): Site {
    const name = schools.get(id) ?? id;
    const found =
      sites.find((site) => site.id === links.get(id)?.localId) ?? sites.find((site) => fold(site.name) === fold(name));
    if (!found) sites.push({ id: newId(), name, zone: actor.site.zone });

    return found ?? (sites.at(-1) as Site);
  }

  return [...groupBy(ids, siteOf)].map(([site, own]) => ({
    site,
    isNew: !known.has(site),
    unlinkedIds: unlinked(own),
    isHere: (orgId) => own.includes(orgId),
  }));
}

export function settleDestination(actor: Actor, { site, isNew, unlinkedIds }: Destination): Step {
  return async (context) => {
    if (isNew) await foundSiteFor(context, actor, site);
    for (const sourceId of unlinkedIds)
      await saveLink(context, { siteId: actor.site.id, kind: 'school', sourceId, localId: site.id, isGone: 0 });
  };
}
