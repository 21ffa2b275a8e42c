import { signal } from '#platform/browser/state';
import type { Device } from './device';
import { type ClockVerdict, DATE_OFF_MS, judgeClock } from './judge-clock';
import type { Link } from './link';

const ACCEPTED_KEY = 'adsum.clock';
const CHECK_MS = 5000;

export const clockVerdict = signal<ClockVerdict>('right');

export interface ClockWatch {
  /** A sync has just measured the offset. */
  noteSync(): void;
  takeServerTime(): void;
  trustOwnClock(): Promise<void>;
}

/** It stays the same until someone sets the clock, or the device sleeps. */
const clockAtLoad = (): number => Date.now() - performance.now();

/** Judges the device's clock for as long as the page is open, with or without a network. */
export function watchClock(device: Device, link: Link): ClockWatch {
  let checkedWith: number | undefined;

  function check(): void {
    // The first sync is likely to settle it, so nobody is asked before that has failed.
    const isFresh =
      checkedWith === undefined
        ? link.status.get().state === 'connecting'
        : Math.abs(clockAtLoad() - checkedWith) < DATE_OFF_MS;
    const verdict = judgeClock({
      clock: device.clock(),
      offsetMs: device.clockOffsetMs,
      syncedAt: device.syncedAt ? Date.parse(device.syncedAt) : 0,
      acceptedMs: Number(localStorage.getItem(ACCEPTED_KEY)),
      isFresh,
    });

    if (verdict === 'mended') return void trustOwnClock();
    if (verdict === 'right' && isFresh) localStorage.removeItem(ACCEPTED_KEY);
    clockVerdict.set(verdict);
  }

  function confirm(): void {
    checkedWith = clockAtLoad();
    check();
  }

  async function trustOwnClock(): Promise<void> {
    device.clockOffsetMs = 0;
    // The question goes only once the answer is stored, or a reload would ask it again.
    await device.store.records.update('sync', { clockOffsetMs: 0 }).finally(confirm);
  }

  setInterval(check, CHECK_MS);
  document.addEventListener('visibilitychange', check);
  link.status.subscribe(check);
  check();

  return {
    noteSync: confirm,
    trustOwnClock,
    takeServerTime() {
      localStorage.setItem(ACCEPTED_KEY, String(device.clockOffsetMs));
      confirm();
    },
  };
}
