import { useEffect } from 'react';
import { judgeClock, useNow } from '#features/sync/browser';
import { startedKiosk } from './start';

/** Nobody is there to ask, so a kiosk goes by the server's time, and stops only where no time can be true. */
export function useIsClockLost(): boolean {
  useNow(5000);
  const { device } = startedKiosk().connection;
  const { clockOffsetMs: offsetMs, syncedAt = '' } = device;
  const verdict = judgeClock({
    clock: device.clock(),
    offsetMs,
    syncedAt: Date.parse(syncedAt) || 0,
    acceptedMs: offsetMs,
    isFresh: true,
  });

  useEffect(() => {
    if (verdict === 'mended' || verdict === 'changed') device.clockOffsetMs = 0;
  }, [verdict, device]);

  return verdict === 'turned-back';
}
