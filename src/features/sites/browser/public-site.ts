import { useQuery } from '@tanstack/react-query';
import type { SiteSettings } from '#core/viewer';
import { lastSiteId, useSignal } from '#platform/browser/state';
import type { Site } from '../domain';
import { api, sitesQuery } from './api';

export function useSites(): Site[] {
  return useQuery(sitesQuery).data?.sites ?? [];
}

/** The id of the site that public screens are for. Without one, the server takes the first. */
export function usePublicSite(): string | undefined {
  const sites = useSites();
  const wanted = useSignal(lastSiteId);

  // It is trusted until the list arrives, so that no request waits for that.
  return sites.length === 0 ? wanted : sites.find(({ id, name }) => id === wanted || name === wanted)?.id;
}

export function useFront(siteId?: string): (SiteSettings & { name: string }) | undefined {
  const picked = usePublicSite();

  return useQuery(api.query('GET /site/front', { query: { site: siteId ?? picked } })).data;
}
