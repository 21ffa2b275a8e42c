const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

const TIME_OFF_MS = 5 * MINUTE_MS;
/** More than a wrong zone or a mix-up of morning and evening, and less than a day. */
export const DATE_OFF_MS = 18 * HOUR_MS;
/** More than a change of summer time made by hand. */
const TURNED_BACK_MS = 2 * HOUR_MS;

export interface ClockFacts {
  /** What the device's own clock says. */
  clock: number;
  offsetMs: number;
  /** The server's time at the last sync. */
  syncedAt: number;
  /** The offset at which the person took the server's time. */
  acceptedMs: number;
  /** The offset was measured or confirmed, and the clock has not jumped since. */
  isFresh: boolean;
}

/**
 * - `off`: the app goes on, with a notice.
 * - `mended`: the clock was put right, and the offset is to be dropped.
 * - `wrong-date`: it stops until the person takes the server's time.
 * - `doubtful`: the date was wrong and may have been put right since, which only the person can tell.
 * - `changed`: the same, but the offset is certainly stale.
 * - `turned-back`: neither the clock nor its correction can be true.
 */
export type ClockVerdict = 'right' | 'off' | 'mended' | 'wrong-date' | 'doubtful' | 'changed' | 'turned-back';

export function judgeClock({ clock, offsetMs, syncedAt, acceptedMs, isFresh }: ClockFacts): ClockVerdict {
  // No true time is earlier than the last sync.
  const earlyMs = syncedAt - (clock + offsetMs);
  const mayBeRight = clock >= syncedAt - TIME_OFF_MS;

  if (earlyMs > TURNED_BACK_MS && !mayBeRight) return 'turned-back';

  if (Math.abs(offsetMs) >= DATE_OFF_MS) {
    if (earlyMs > TURNED_BACK_MS) return 'changed';
    if (mayBeRight && !isFresh) return 'doubtful';

    return Math.abs(offsetMs - acceptedMs) < DATE_OFF_MS ? 'off' : 'wrong-date';
  }

  if (earlyMs > TIME_OFF_MS) return mayBeRight ? 'mended' : 'off';

  return Math.abs(offsetMs) > TIME_OFF_MS ? 'off' : 'right';
}
