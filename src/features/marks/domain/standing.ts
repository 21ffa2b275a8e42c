import { compareText, unique } from '#core/collections';
import { isAttending, type Status } from '#core/status';
import type { Instant } from '#core/time';
import { type Flag, type Schedule, statusAfterRounds, statusOnArrival } from '#features/methods/domain';
import type { Entry, Mark, Note, OfKind } from './entries';
import { type Trace, weighTrace } from './trace';

/** A check-in that began, and when it was ended if that was early. */
export type CheckIn = OfKind<'begin-check-in'> & Schedule;

/** A mark from a scan, or from the person themselves. */
export interface Arrival<Some extends Entry = Entry> {
  mark: Mark<Some>;
  flags: Flag[];
  decision?: OfKind<'review'>['decision'];
  /** A photo counts once it is approved, and anything else until it is rejected. */
  counts: boolean;
}

/** Where one person stands in one session. */
export interface Standing<Some extends Entry = Entry> {
  status: Status | null;
  /** What the marks alone would give. */
  marked: Status | null;
  /** The latest decision, even if it grants nothing. */
  excuse?: OfKind<'excuse', Some>;
  /** The one that counts first. */
  stays: OfKind<'stay', Some>[];
  /** The marks that nothing has corrected, with the one that counts first. */
  marks: Mark<Some>[];
  /** Likewise the notes. */
  notes: Note<Some>[];
  /** Earliest first. */
  arrivals: Arrival<Some>[];
  /** What their phone said of a beacon. It counts only once the teacher has begun a check-in by beacon. */
  presences: OfKind<'presence', Some>[];
  trace?: Trace;
  /** Two devices marked the person differently, neither knowing of the other. */
  disputed: boolean;
}

/** Nothing counts as having happened after it arrived, so a fast clock wins nothing. */
export function happenedAt({ at, receivedAt = at }: Entry): Instant {
  return at < receivedAt ? at : receivedAt;
}

export function latestFirst(a: Entry, b: Entry): number {
  return compareText(happenedAt(b), happenedAt(a)) || compareText(b.id, a.id);
}

export function isArrival(mark: Mark): boolean {
  return mark.basis === 'scan' || mark.basis === 'self';
}

export function isDefault(mark: Mark): boolean {
  return mark.basis !== 'hand' && !isArrival(mark);
}

/** A phone answers by Bluetooth from a pocket, which may be a friend's. */
function isSeen({ basis, method }: Mark): boolean {
  return basis === 'scan' && method !== 'radio';
}

export function supersededBy(entries: readonly Entry[]): Set<string> {
  return new Set(entries.flatMap((entry) => entry.supersedes));
}

export function ofKind<Some extends Entry, Kind extends Entry['kind']>(
  entries: readonly Some[],
  kind: Kind,
): OfKind<Kind, Some>[] {
  return entries.filter((entry): entry is OfKind<Kind, Some> => entry.kind === kind);
}

/** Latest first. */
function uncorrected<Some extends Entry>(entries: readonly Some[]): Some[] {
  const corrected = supersededBy(entries);
  const left = entries.filter((entry) => !corrected.has(entry.id));

  // Entries that name each other in a circle must not make a mark vanish.
  return (left.length > 0 ? left : [...entries]).sort(latestFirst);
}

function disagree(a: Mark, b: Mark): boolean {
  // A program that sends marks names none that it corrects, so its later mark is simply its latest word.
  return a.status !== b.status && !(a.method === 'api' && b.method === 'api');
}

function arrivalOf<Some extends Entry>(mark: Mark<Some>, entries: readonly Some[]): Arrival<Some> {
  const decision = uncorrected(ofKind(entries, 'review').filter(({ markId }) => markId === mark.id))[0]?.decision;
  const flags = unique([...(mark.checkIn?.flags ?? []), ...(mark.findings ?? [])]);

  return { mark, flags, decision, counts: decision ? decision === 'accept' : mark.method !== 'photo' };
}

/** By the terms of the check-in that the first of them was made in. */
function statusFromArrivals(marks: readonly Mark[], checkIns: readonly CheckIn[]): Status {
  const [first] = marks;
  const checkIn = checkIns.find(({ id }) => id === first?.checkIn?.id);
  if (!first) return 'absent';
  if (!checkIn) return 'present';

  const { rounds } = checkIn.terms;
  const attended = unique(marks.flatMap((mark) => (mark.checkIn?.id === checkIn.id ? [mark.checkIn.round] : [])));

  return rounds ? statusAfterRounds(checkIn, rounds, attended.length) : statusOnArrival(checkIn, happenedAt(first));
}

/** A broken trace gives what it has earned. Short of that it is left open, until the teacher marks or closes. */
function statusFromTrace({ earned, outcome }: Trace, fallback: Mark | undefined): Status | null {
  if (earned !== 'absent') return earned === 'attended' ? 'present' : 'late';
  if (outcome === 'absent') return 'absent';

  return fallback?.basis === 'close' ? fallback.status : null;
}

/**
 * From the strongest: an excuse, unless the person was seen to be present; a mark by hand, unless it is an absence
 * that a later scan lifts; an arrival, unless a beacon's trace is worth more; that trace; a default.
 */
export function decideStanding<Some extends Entry>(
  entries: readonly Some[],
  checkIns: readonly CheckIn[],
): Standing<Some> {
  const marks = uncorrected(ofKind(entries, 'mark'));
  const notes = uncorrected(ofKind(entries, 'note'));
  const byHand = marks.filter(({ basis }) => basis === 'hand');
  const arrivals = marks
    .filter(isArrival)
    .reverse()
    .map((mark) => arrivalOf(mark, entries));

  const [hand] = byHand;
  const counting = arrivals
    .filter(({ counts }) => counts)
    .map(({ mark }) => mark)
    .filter((mark) => !hand || (hand.status === 'absent' && isSeen(mark) && latestFirst(mark, hand) < 0));

  const winner = counting[0] ?? hand ?? arrivals[0]?.mark ?? marks[0];
  const presences = ofKind(entries, 'presence');
  const byBeacon = presences.length > 0 ? checkIns.find(({ terms }) => terms.methods.includes('beacon')) : undefined;
  const trace = byBeacon && weighTrace(presences, byBeacon);
  const isTraced = trace !== undefined && !hand && (counting.length === 0 || trace.outcome === 'attended');

  const byMarks = winner && isArrival(winner) ? statusFromArrivals(counting, checkIns) : (winner?.status ?? null);
  const marked = isTraced ? statusFromTrace(trace, winner) : byMarks;
  // Defaults count too: cards begin a roll with everyone absent, perhaps unaware of one that began with all present.
  const rivals = winner && isDefault(winner) ? marks.filter(isDefault) : byHand;
  const disputed =
    !isTraced && winner !== undefined && !isArrival(winner) && rivals.some((mark) => disagree(winner, mark));

  const [excuse] = uncorrected(ofKind(entries, 'excuse'));
  const wasSeen = marked === 'present' && (isTraced || (winner !== undefined && !isDefault(winner)));
  const status = (wasSeen ? null : excuse?.status) ?? marked;
  const stays = uncorrected(ofKind(entries, 'stay'));

  return {
    status,
    marked,
    excuse,
    stays,
    marks: winner ? unique([winner, ...byHand, ...marks]) : [],
    notes,
    arrivals,
    presences,
    trace,
    disputed,
  };
}

/** The hours that someone counts for, where they attended only part of the session. */
export function partialHours({ status, stays }: Standing): number | null {
  return isAttending(status) ? (stays[0]?.hours ?? null) : null;
}

/** The arrivals that wait for a teacher's eye. A mark by hand has settled the matter. */
export function arrivalsToReview<Some extends Entry>({ marks, arrivals }: Standing<Some>): Arrival<Some>[] {
  if (marks[0]?.basis === 'hand') return [];

  return arrivals.filter(({ decision, flags, counts }) => !decision && (flags.length > 0 || !counts));
}
