import { SITE_COOKIE } from '#core/contract';
import { signal } from './signal';

const KEY = 'adsum.site';

/** The id of the site last picked or worked at on this device. A link to a public screen may give another's name. */
export const lastSiteId = signal<string | undefined>(undefined);

export function recallSite(): void {
  lastSiteId.set(new URLSearchParams(location.search).get('site') ?? localStorage.getItem(KEY) ?? undefined);
}

export function pickSite(id: string): void {
  localStorage.setItem(KEY, id);
  lastSiteId.set(id);
}

/** Without an id the cookie goes, as on signing out. */
export function workAtSite(id?: string): void {
  if (id) pickSite(id);
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing over plain HTTP
  document.cookie = `${SITE_COOKIE}=${id ?? '; max-age=0'}; path=/; samesite=lax`;
}
