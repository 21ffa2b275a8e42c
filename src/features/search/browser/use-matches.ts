import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { byId } from '#core/collections';
import { matchesSearch } from '#core/text';
import { useLocal } from '#features/sync/browser';
import type { CarriedClass } from '#features/sync/domain';
import { type Matches, MOST_MATCHES } from '../domain';
import { api } from './api';

function matchesIn(carried: CarriedClass[], search: string): Matches {
  const current = carried.filter(({ archived, isCover }) => !archived && !isCover);
  const members = byId(current.flatMap(({ canManage, members }) => (canManage ? members : [])));

  return {
    people: [...members.values()]
      .filter(({ name, externalId }) => matchesSearch(`${name} ${externalId ?? ''}`, search))
      .slice(0, MOST_MATCHES)
      .map(({ id, name, externalId }) => ({ id, name, externalId, opens: 'profile' })),
    classes: current.filter(({ name, code }) => matchesSearch(`${name} ${code}`, search)).slice(0, MOST_MATCHES),
    rooms: [],
  };
}

/** The server's matches, or where it can't be reached, those on the device. */
export function useMatches(search: string): { matches?: Matches; isSettled: boolean; error: unknown } {
  const [asked] = useDebouncedValue(search, 200);
  const { data, error, isFetching } = useQuery({
    ...api.query('GET /search', { query: { search: asked } }),
    enabled: asked !== '',
    placeholderData: keepPreviousData,
  });

  // Reading them decrypts every class, so it waits until they are needed.
  const carried = useLocal(async (store) => (error ? store.classes.toArray() : undefined), [!error]);
  const isSettled = asked === search && !isFetching;

  return { matches: error ? carried && matchesIn(carried, search) : data, isSettled, error };
}
