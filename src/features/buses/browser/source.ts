import { localStore, useLocal } from '#features/sync/browser';
import { toastError } from '#platform/browser/ui';
import type { BusNetwork, Stop } from '../domain';
import { api } from './api';

export const busSource = { name: 'buses', query: api.query('GET /buses') };

const KEY = 'own stop';

/** The stop last looked at on this device, or else the first of the first line. */
export function useOwnStop({ stops, lines }: BusNetwork): Stop | undefined {
  const id = useLocal(({ saved }) => saved.get(KEY))?.data;

  return (
    stops.find((stop) => stop.id === id) ?? stops.find((stop) => stop.id === lines[0]?.directions[0]?.calls[0]?.stopId)
  );
}

export function chooseStop(id: string): void {
  localStore().saved.put({ id: KEY, kind: 'choice', data: id }).catch(toastError);
}
