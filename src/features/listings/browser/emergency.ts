import type { Listing } from '../domain';
import { api } from './api';

// They are public, and must outlast signing out, so they lie outside anyone's store.

const KEY = 'adsum.emergency';

export interface KeptNumbers {
  listings: Listing[];
  savedAt: string;
}

export function keptNumbers(): KeptNumbers | null {
  return JSON.parse(localStorage.getItem(KEY) ?? 'null');
}

export async function keepEmergencyNumbers(site?: string): Promise<KeptNumbers> {
  const kept = {
    ...(await api.call('GET /emergency-numbers', { query: { site } })),
    savedAt: new Date().toISOString(),
  };
  localStorage.setItem(KEY, JSON.stringify(kept));

  return kept;
}
