import type { OwnSite, Viewer } from '#core/viewer';
import { createClient } from '#platform/browser/api';
import { currentViewer, rememberViewer, signal, switchViewer } from '#platform/browser/state';
import type { accountContracts, securityContracts } from '../domain';

export const api = createClient<typeof accountContracts & typeof securityContracts>();

/** Set when someone has signed in who must say where they want to work. */
export const sitesToChooseFrom = signal<OwnSite[] | undefined>(undefined);

export function readViewer(viewerId: string | null): Promise<Viewer> {
  return createClient<typeof accountContracts>({ viewerId }).call('GET /me');
}

/** After any way of signing in. Whoever signs in again, or was invited to a site, is not asked for one. */
export async function enterSite(siteId?: string): Promise<void> {
  const viewer = await readViewer(null);
  const { sites } = viewer;
  const site = sites.find(({ id, personId }) => (siteId ? id === siteId : personId === currentViewer.get()?.id));

  if (site) await switchViewer(await readViewer(site.personId));
  else if (sites.length > 1) sitesToChooseFrom.set(sites);
  else await switchViewer(viewer);
}

export function enterApp(): Promise<void> {
  return enterSite();
}

/** Picks up a changed name or role. With no network, or no login, the remembered viewer stands. */
export async function refreshViewer(): Promise<void> {
  const viewer = await api.call('GET /me').catch(() => undefined);

  if (viewer && viewer.id === currentViewer.get()?.id) await rememberViewer(viewer);
}
