import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Copied } from '#features/sync/browser';
import { useLiveUpdates } from '#platform/browser/api';
import type { Doors } from '../domain';
import { api } from './api';

const PAUSE_MS = 1000;

/** Keeps the screen's counts and lists up to date, wherever people are let in. */
export function useLiveDoors(): void {
  const queries = useQueryClient();

  useLiveUpdates(
    api.url('GET /doors/live'),
    PAUSE_MS,
    () => void queries.invalidateQueries(undefined, { cancelRefetch: false }),
  );
}

export function WithDoors({ children }: { children(doors: Doors): ReactNode }): ReactNode {
  useLiveDoors();

  return (
    <Copied name="doors" query={api.query('GET /doors')}>
      {children}
    </Copied>
  );
}
