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

export function workAtSite(id: string): void {
  pickSite(id);
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing over plain HTTP
  document.cookie = `${SITE_COOKIE}=${id}; path=/; samesite=lax`;
}
