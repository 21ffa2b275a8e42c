import { groupBy } from '#core/collections';
import { sumOf } from '#core/decimal';
import type { Shelf } from './contracts';

export function byField(shelves: readonly Shelf[]): Omit<Shelf, 'subject'>[] {
  return [...groupBy(shelves, ({ field }) => field)].map(([field, all]) => ({
    field,
    materials: sumOf(all.map(({ materials }) => materials)),
    uses: sumOf(all.map(({ uses }) => uses)),
  }));
}
