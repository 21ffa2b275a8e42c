import { type Instant, MINUTE, minutesBetween, toInstant } from '#core/time';
import { happenedAt, latestFirst, type OfKind, type Statement } from '#features/marks/domain';
import { REPORT_MS, type Span } from './tracker';

export function presenceOf(
  { from, until, isIn }: Span,
  about: Pick<OfKind<'presence'>, 'id' | 'sessionId' | 'personId'>,
): Statement {
  return { ...about, kind: 'presence', from: toInstant(from), at: toInstant(until), isIn, supersedes: [] };
}

/** As far as the phone has said, allowing for one report that is late. */
export function isInNow(spans: readonly OfKind<'presence'>[], now: Instant): boolean {
  const [last] = spans.toSorted(latestFirst);

  return last?.isIn === true && minutesBetween(happenedAt(last), now) < REPORT_MS / MINUTE + 3;
}
