import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { daysAfter } from '#core/time';
import { Copied, deviceNow, localStore, useLocal } from '#features/sync/browser';
import { useLiveUpdates } from '#platform/browser/api';
import { api } from './api';

/** A part of the guide, and the name that the device keeps it under. */
interface GuideSource<Data> {
  name: string;
  query: { queryKey: unknown[]; queryFn(): Promise<Data> };
}

export function useLiveGuide(onNews?: () => void): void {
  const queries = useQueryClient();

  useLiveUpdates(api.url('GET /guide/live'), 300, onNews ?? (() => queries.invalidateQueries()));
}

/** Live while there is a network, and otherwise the device's copy with its age. */
export function Guide<Data>({
  source,
  children,
}: {
  source: GuideSource<Data>;
  children(data: Data): ReactNode;
}): ReactNode {
  useLiveGuide();

  return <Copied {...source}>{children}</Copied>;
}

/** The device's copy alone, for a glance. */
export function useKept<Data>({ name }: GuideSource<Data>): { data: Data; savedAt: string } | undefined {
  return useLocal(({ copies }) => copies.get(name), [name]) as { data: Data; savedAt: string } | undefined;
}

export async function readKept<Data>({ name }: GuideSource<Data>): Promise<Data | undefined> {
  return (await localStore().copies.get(name))?.data as Data | undefined;
}

/** Fetches it unless the device has this version from within a day. Without a version, it always does. */
export async function keepFresh({ name, query }: GuideSource<unknown>, version?: string): Promise<void> {
  const { copies } = localStore();
  const kept = await copies.get(`${name} version`);
  if (version !== undefined && kept?.data === version && kept.savedAt > daysAfter(deviceNow(), -1)) return;

  const row = { about: '', savedAt: deviceNow() };
  await copies.bulkPut([
    { ...row, name, data: await query.queryFn() },
    { ...row, name: `${name} version`, data: version },
  ]);
}
