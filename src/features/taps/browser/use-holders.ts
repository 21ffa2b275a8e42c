import { useMemo } from 'react';
import { byId } from '#core/collections';
import { type CardIndex, type HeldCard, indexCards } from '#features/cards/domain';
import { useLocal } from '#features/sync/browser';

type Holder = Parameters<typeof indexCards>[0][number];

/** Whose each card is, among all the classes on the device and these other people. Nothing until that has been read. */
export function useHolders(others?: readonly Holder[], theirCards?: readonly HeldCard[]): CardIndex | undefined {
  const blocked = useLocal(async ({ records }) => (await records.get('sync'))?.blockList?.keys ?? []);
  const classes = useLocal((store) => store.classes.toArray());

  return useMemo(() => {
    if (!classes || !blocked) return undefined;
    const people = byId([...classes.flatMap(({ members }) => members), ...(others ?? [])]);

    return indexCards([...people.values()], [...classes.flatMap(({ cards }) => cards), ...(theirCards ?? [])], blocked);
  }, [classes, others, theirCards, blocked]);
}
