import { currentShell } from '#core/shell';

const KEY = 'adsum.server';

/** Where others reach the server. In a shell, the page itself comes from the phone. Empty until one has been chosen. */
export function serverOrigin(): string {
  return currentShell() ? (localStorage.getItem(KEY) ?? '') : location.origin;
}

export function saveServerOrigin(origin: string): void {
  localStorage.setItem(KEY, origin);
}
