import { earliest, MINUTE } from '#core/time';
import type { OfKind } from './entries';
import type { CheckIn } from './standing';

export type TraceOutcome = 'attended' | 'nearly' | 'absent' | 'undecided';

/** What a student's phone heard of a beacon during a session. */
export interface Trace {
  minutes: number;
  /** The phone said nothing of these: it was off, or they are still to come. */
  unknownMinutes: number;
  percent: number;
  /** What the minutes that are known give. */
  earned: Exclude<TraceOutcome, 'undecided'>;
  outcome: TraceOutcome;
}

/** Of the time between `first` and `last`, counting overlaps once. Nothing lasts beyond its arrival. */
function covered(spans: readonly OfKind<'presence'>[], first: number, last: number): number {
  const times = spans.map(
    ({ from, at, receivedAt = at }) => [Date.parse(from), Date.parse(earliest(at, receivedAt))] as const,
  );
  let [total, reached] = [0, first];

  for (const [from, until] of times.sort((a, b) => a[0] - b[0])) {
    total += Math.max(0, Math.min(until, last) - Math.max(from, reached));
    reached = Math.max(reached, until);
  }

  return total;
}

/** It is undecided where the unknown minutes could change the outcome. A check-in that ended early ends the count. */
export function weighTrace(
  spans: readonly OfKind<'presence'>[],
  { startsAt, endsAt, endedAt = endsAt, terms }: CheckIn,
): Trace {
  const [first, last] = [Date.parse(startsAt), Date.parse(earliest(endsAt, endedAt))];
  const whole = Math.max(1, last - first);
  const inside = covered(
    spans.filter(({ isIn }) => isIn),
    first,
    last,
  );
  const unknown = whole - covered(spans, first, last);

  function outcomeOf(milliseconds: number): Trace['earned'] {
    if (100 * milliseconds >= terms.beaconPresentPercent * whole) return 'attended';

    return 100 * milliseconds >= terms.beaconNearlyPercent * whole ? 'nearly' : 'absent';
  }

  const earned = outcomeOf(inside);

  return {
    minutes: inside / MINUTE,
    unknownMinutes: unknown / MINUTE,
    percent: (100 * inside) / whole,
    earned,
    // A phone that never heard the beacon says no more than one that sent nothing.
    outcome: inside === 0 || earned === outcomeOf(inside + unknown) ? earned : 'undecided',
  };
}
