import { type Day, dayAt } from '#core/time';
import type { Viewer } from '#core/viewer';
import { workAtSite } from './last-site';
import { signal, useSignal } from './signal';
import { type Remembered, rememberedViewers } from './viewer-store';

const ID_KEY = 'adsum.viewer';
const RETURN_KEY = 'adsum.return';

/**
 * Remembered on the device, so the app opens as its owner with no network. The login itself is in a cookie.
 * It is null until `recallViewer` has ended, which is before any screen is drawn.
 */
export const currentViewer = signal<Viewer | null>(null);

/** The id alone is in the clear: it is known at once, and other tabs hear when it changes. */
export function rememberedViewerId(): string | null {
  return localStorage.getItem(ID_KEY);
}

/** A viewer who can't be read back has to sign in again. */
export async function recallViewer(id: string): Promise<Remembered | undefined> {
  const remembered = await rememberedViewers()
    .get(id)
    .catch(() => undefined);
  currentViewer.set(remembered?.viewer ?? null);
  if (remembered) workAtSite(remembered.viewer.site.id);

  return remembered;
}

/** For news about the same person. */
export async function rememberViewer(viewer: Viewer): Promise<void> {
  if (JSON.stringify(viewer) === JSON.stringify(currentViewer.get())) return;

  currentViewer.set(viewer);
  await rememberedViewers().update(viewer.id, { viewer });
}

export function returnAfterSignIn(path: string): void {
  sessionStorage.setItem(RETURN_KEY, path);
}

/** Loading the page again leaves nothing of the last person in memory. The same account keeps its PIN, at any site. */
export async function switchViewer(viewer: Viewer | null): Promise<void> {
  const viewers = rememberedViewers();
  const last = viewer?.sites.find(({ personId }) => personId === rememberedViewerId());
  if (!last) await viewers.db.delete({ disableAutoOpen: false });

  if (viewer) {
    await viewers.put({ id: viewer.id, viewer, pin: last && (await viewers.get(last.personId))?.pin });
    localStorage.setItem(ID_KEY, viewer.id);
  } else {
    localStorage.removeItem(ID_KEY);
    workAtSite(undefined);
    sessionStorage.clear();
  }

  location.replace(sessionStorage.getItem(RETURN_KEY) ?? '/');
  sessionStorage.removeItem(RETURN_KEY);
}

/** Starts the app afresh when another tab signs out, signs someone else in or switches sites. */
export function followOtherTabs(): void {
  const id = rememberedViewerId();

  function follow(): void {
    if (rememberedViewerId() === id) return;

    if (id) sessionStorage.clear();
    location.replace('/');
  }

  addEventListener('storage', follow);
  // The back button may bring back a page that slept through the change.
  addEventListener('pageshow', follow);
}

/** For screens behind the sign-in. */
export function useViewer(): Viewer {
  return useSignal(currentViewer) as Viewer;
}

/** The date at the viewer's site. */
export function useToday(): Day {
  return dayAt(new Date().toISOString(), useViewer().site.zone);
}
