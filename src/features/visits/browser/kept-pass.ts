import { signal } from '#platform/browser/state';
import type { PassState } from '../domain';

const KEY = 'adsum.programme-pass';

/** With what the server last said of it, so that it can be shown at a door with no network. It names nobody. */
export interface KeptPass {
  code: string;
  state: PassState;
}

function recall(): KeptPass | null {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? 'null');
  } catch {
    return null;
  }
}

export const keptPass = signal(recall());

export function keepPass(pass: KeptPass | null): void {
  if (pass) localStorage.setItem(KEY, JSON.stringify(pass));
  else localStorage.removeItem(KEY);

  keptPass.set(pass);
}

// Signing out for the next child holds in every tab.
addEventListener('storage', ({ key }) => key === KEY && keptPass.set(recall()));
