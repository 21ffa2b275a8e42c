import { fold } from '#core/text';
import type { Site } from './contracts';
import { siteProblem } from './problems';

/** Picks by id or name among the sites that a caller belongs to. With only one, it need not be named. */
export function chooseSite(sites: readonly Site[], wanted: string | undefined): Site {
  // An id comes first, or one site could take another's for its name.
  const byId = sites.find(({ id }) => id === wanted);
  if (byId) return byId;

  const [site, another] = sites.filter(({ name }) => !wanted || fold(name) === fold(wanted));

  if (!site) throw siteProblem('site-not-found', { site: wanted ?? '' });
  if (another) throw siteProblem('site-required', { sites: sites.map(({ name }) => name).join(', ') });

  return site;
}
