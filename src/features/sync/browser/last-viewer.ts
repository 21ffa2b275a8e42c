import type { Viewer } from '#core/viewer';

const KEY = 'adsum.holders';

/** The people whose copies are on the device: one for each site that the account was used at here. */
export function holderIds(): string[] {
  return localStorage.getItem(KEY)?.split(' ') ?? [];
}

/** Someone whose login ended may never sign out. Their copy goes when the next person signs in. */
export async function clearLastViewer({ id, sites }: Viewer): Promise<void> {
  const isOwn = (holderId: string): boolean => sites.some(({ personId }) => personId === holderId);

  for (const otherId of holderIds().filter((holderId) => !isOwn(holderId)))
    await (await import('./clear-store')).clearStoreOf(otherId);

  localStorage.setItem(KEY, [...new Set([id, ...holderIds().filter(isOwn)])].join(' '));
}

export function forgetLastViewer(): void {
  localStorage.removeItem(KEY);
}
