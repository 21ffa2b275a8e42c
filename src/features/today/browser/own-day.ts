import { useEffect, useState } from 'react';
import { type Day, dayAt } from '#core/time';
import type { Viewer } from '#core/viewer';
import { deviceNow, localStore, useLocal } from '#features/sync/browser';
import { type OwnDay, readOwnDay } from './read-agenda';

let readAhead: OwnDay | undefined;

/** Before the app first draws, which then needs no second go. A failure shows when the screen reads for itself. */
export async function readDayAhead(viewer: Viewer): Promise<void> {
  readAhead = await readOwnDay(localStore(), viewer, dayAt(deviceNow(), viewer.site.zone)).catch(() => undefined);
}

export function useOwnDay(viewer: Viewer, today: Day): OwnDay | undefined {
  const [first] = useState(readAhead);
  // By the next visit to Today it would be out of date.
  useEffect(() => {
    readAhead = undefined;
  }, []);

  return useLocal((store) => readOwnDay(store, viewer, today), [today]) ?? first;
}
