import { groupBy } from '#core/collections';
import type { Entry } from './entries';
import { type CheckIn, decideStanding, happenedAt, latestFirst, ofKind, type Standing, supersededBy } from './standing';

// Everything here is a function of the set of entries: their order and repeats make no difference. That is why
// devices and the server agree as soon as they hold the same entries.

export interface Roll<Some extends Entry = Entry> {
  state: 'none' | 'open' | 'closed';
  held: boolean;
  standings: Map<string, Standing<Some>>;
  /** Latest first. */
  checkIns: CheckIn[];
  /** The entries that no void has struck. */
  entries: Some[];
}

/** The voids that no restore has taken back. */
export function standingVoids<Some extends Entry>(entries: readonly Some[]): Some[] {
  const restored = supersededBy(ofKind(entries, 'restore'));

  return ofKind(entries, 'void').filter((entry) => !restored.has(entry.id));
}

function decideCheckIns(entries: readonly Entry[]): CheckIn[] {
  const ends = ofKind(entries, 'end-check-in').sort(latestFirst);

  return ofKind(entries, 'begin-check-in')
    .sort(latestFirst)
    .map((begin) => {
      const end = ends.findLast(({ supersedes }) => supersedes.includes(begin.id));

      return { ...begin, endedAt: end && happenedAt(end) };
    });
}

/** A roll stays closed until someone who saw it closed reopens it, so an offline colleague's start doesn't. */
function decideState(entries: readonly Entry[]): Roll['state'] {
  const opens = ofKind(entries, 'open');
  const reopened = supersededBy(opens);

  if (ofKind(entries, 'close').some((entry) => !reopened.has(entry.id))) return 'closed';

  return opens.length > 0 ? 'open' : 'none';
}

/**
 * The one function that decides statuses, from the entries of one session. A void strikes only the entries that
 * it names, so marks that its author had not seen survive it. It never strikes an excuse, which is no part of the roll.
 */
export function decideRoll<Some extends Entry>(all: readonly Some[]): Roll<Some> {
  const struck = supersededBy(standingVoids(all));
  const entries = all.filter(
    ({ id, kind }) => kind !== 'void' && kind !== 'restore' && (kind === 'excuse' || !struck.has(id)),
  );

  const checkIns = decideCheckIns(entries);
  const standings = new Map<string, Standing<Some>>();
  for (const [personId, own] of groupBy(entries, personOf)) {
    if (personId) standings.set(personId, decideStanding(own, checkIns));
  }

  const state = decideState(entries);
  const held = state === 'closed' || [...standings.values()].some((standing) => standing.marked !== null);

  return { state, held, standings, checkIns, entries };
}

export function personOf(entry: Entry): string | null {
  return 'personId' in entry ? entry.personId : null;
}

/** The kinds of entry, other than a person's own, that bear on their status. */
export const KINDS_AFFECTING_ALL: readonly string[] = ['void', 'restore', 'begin-check-in', 'end-check-in'];
