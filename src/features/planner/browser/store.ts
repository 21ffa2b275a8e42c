import type { Table } from 'dexie';
import { v4 as randomId } from 'uuid';
import type { Reason } from '#core/problem';
import type { LocalStore } from '#features/sync/browser';
import { BLANK_ITEM, PLANNER_LIMITS, type PlannerChange, type PlannerItem } from '../domain';

/** `queued` until the server has this version. */
export type LocalItem = PlannerChange & { state: 'queued' | 'confirmed'; refusal?: Reason };

export const tableOf = ({ planner }: LocalStore): Table<LocalItem, string> => planner as Table<LocalItem, string>;

export function newItem(kind: PlannerItem['kind'], details: Partial<PlannerItem> = {}): LocalItem {
  return { ...BLANK_ITEM, id: randomId(), kind, stamp: randomId(), replaces: [], state: 'confirmed', ...details };
}

/** It builds on the version that was shown, so the server can tell if another device has changed it meanwhile. */
export function changed(shown: LocalItem, changes: Partial<PlannerItem>): LocalItem {
  const stamps = [...shown.replaces, shown.stamp];
  // The first is what the server last confirmed.
  const replaces = stamps.length > PLANNER_LIMITS.stamps ? stamps.toSpliced(1, 1) : stamps;

  return { ...shown, ...changes, stamp: randomId(), replaces, state: 'queued', refusal: undefined };
}

export async function readItems(store: LocalStore): Promise<LocalItem[]> {
  return (await tableOf(store).toArray()).filter(({ isDeleted }) => !isDeleted);
}

/** Names by id: of official classes, and of those that the person entered. */
export async function coursesIn(
  store: LocalStore,
  items: readonly PlannerItem[],
  viewerId: string,
): Promise<Map<string, string>> {
  const classes = await store.classes
    .filter(
      ({ archived, members, teachers }) => !archived && [...members, ...teachers].some(({ id }) => id === viewerId),
    )
    .toArray();
  const all = [
    ...classes.map(({ id, name }) => [id, name] as const),
    ...items.filter(({ kind }) => kind === 'course').map(({ id, title }) => [id, title] as const),
  ];

  return new Map(all.sort(([, a], [, b]) => a.localeCompare(b)));
}
