import type { Dexie, Table } from 'dexie';
import type { Instant } from '#core/time';
import { signal, useSignal } from '#platform/browser/state';
import { openEncrypted } from '#platform/browser/storage';
import { type KioskEvent, type KioskStatus, MOST_EVENTS, type Tries } from '../domain';
import { STATE_DATABASE } from './mode';

/** The class whose pupils are tapping. Their taps are recorded under whoever opened it. */
export interface Running {
  sessionId: string;
  staffId: string;
  openedAt: Instant;
}

export interface KioskState {
  id: string;
  secret: string;
  status: Omit<KioskStatus, 'blockList'>;
  /** What the site's data was fetched as of, and for which room. */
  fetched?: Pick<KioskStatus, 'epoch' | 'revision' | 'now'> & { room: string };
  running?: Running;
  isRevoked?: boolean;
  /** By the PIN's salt, so a new PIN starts afresh. */
  tries: Record<string, Tries | undefined>;
  events: KioskEvent[];
  lastEvent: number;
}

const ROW = 'own';

let database: Dexie | undefined;

function rows(): Table<{ name: string; state: KioskState }, string> {
  database ??= openEncrypted(STATE_DATABASE, { state: 'name' });

  return database.table('state');
}

/** Null until it has been read. */
export const kioskState = signal<KioskState | null>(null);

export function currentState(): KioskState {
  return kioskState.get() as KioskState;
}

export function useKiosk(): KioskState {
  return useSignal(kioskState) as KioskState;
}

export async function recallState(): Promise<KioskState | undefined> {
  return (await rows().get(ROW))?.state;
}

export async function saveState(state: KioskState): Promise<void> {
  await rows().put({ name: ROW, state });
}

/** It shows at once, and resolves when it is safe on the device. */
export function changeState(changes: Partial<KioskState>): Promise<void> {
  kioskState.set({ ...currentState(), ...changes });

  return saveState(currentState());
}

export function noteEvent(event: Omit<KioskEvent, 'serial'>): Promise<void> {
  const { events, lastEvent } = currentState();
  const serial = lastEvent + 1;

  return changeState({ events: [...events, { ...event, serial }].slice(-MOST_EVENTS), lastEvent: serial });
}

export async function forgetState(): Promise<void> {
  await rows().db.delete();
  database = undefined;
}
