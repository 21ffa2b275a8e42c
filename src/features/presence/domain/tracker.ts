import { MINUTE } from '#core/time';

/** A beacon that goes unheard for no longer than this was behind a body, or a scan was put off. */
const GAP_MS = 2 * MINUTE;

/** How often a phone says that nothing has changed, and so the most that a flat battery loses. */
export const REPORT_MS = 5 * MINUTE;

/** In milliseconds since 1970. */
export interface Span {
  from: number;
  until: number;
  isIn: boolean;
}

export interface Tracker {
  /** Takes what a burst of listening found, and returns the spans that this settles. */
  note(burst: Span): Span[];
  finish(at: number): Span[];
  isIn(): boolean;
}

/** Time in which the phone didn't listen, beyond a short gap, ends up in no span. */
export function tracker(startsAt: number): Tracker {
  let isIn = false;
  /** Spans have been given up to `told`. The present state was last seen to hold at `sure`. */
  let [told, sure, listened] = [startsAt, startsAt, startsAt];

  function tell(until: number): Span[] {
    const span = { from: told, until, isIn };
    told = Math.max(told, until);

    return until > span.from ? [span] : [];
  }

  function turn(at: number, to: boolean): Span[] {
    const before = tell(at);
    isIn = to;

    return before;
  }

  return {
    isIn: () => isIn,

    note(burst) {
      const spans: Span[] = [];

      if (burst.from - listened > GAP_MS) {
        spans.push(...turn(sure, false));
        told = burst.from;
      }

      // Whoever is heard at the first try was there at the start.
      const isEntering = burst.isIn && !isIn;
      if (isEntering) spans.push(...turn(listened === startsAt ? told : burst.from, true));
      if (!burst.isIn && isIn && burst.until - sure > GAP_MS) spans.push(...turn(sure, false), ...tell(burst.until));

      listened = burst.until;
      if (burst.isIn === isIn) sure = burst.until;

      return isEntering || sure - told >= REPORT_MS ? [...spans, ...tell(sure)] : spans;
    },

    finish: (at) => tell(at - sure <= GAP_MS ? at : sure),
  };
}
