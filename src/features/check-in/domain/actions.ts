import { addMinutes } from '#core/time';
import { type Arrival, type Evidence, type Mark, saltedHash } from '#features/marks/domain';
import { type Flag, type Position, plannedRounds, type Terms } from '#features/methods/domain';
import { type Action, endCheckIn, header, setEveryoneElse, startRoll } from '#features/roll/domain';

/** A check-in that begins at or after the session's end still gives people time. */
const SHORTEST_MINUTES = 15;

/** Where people check in, everyone is absent until they do. */
export function beginCheckIn(
  personIds: readonly string[],
  terms: Terms,
  place?: { position: Position; salt: string },
): Action {
  return (desk) => {
    const { session, at, roll } = desk;
    const ends = terms.rounds
      ? plannedRounds(at, terms.rounds).map(({ closesAt }) => closesAt)
      : [session.endsAt, addMinutes(at, SHORTEST_MINUTES)];
    const until = ends.sort().at(-1) as string;

    return [
      ...(roll.state === 'none' ? startRoll : setEveryoneElse)(personIds, 'absent')(desk),
      ...endCheckIn(desk),
      {
        ...header(desk, []),
        kind: 'begin-check-in',
        terms,
        startsAt: session.startsAt,
        endsAt: session.endsAt,
        until,
        evidenceHash: place ? saltedHash(place) : null,
        evidence: place,
      },
    ];
  };
}

export interface Claim extends Pick<Mark, 'id' | 'sessionId' | 'personId' | 'at' | 'staffId'> {
  method: Exclude<Mark['method'], 'roll' | 'api' | 'import'>;
  checkInId: string;
  round: number | null;
  evidence: Evidence;
  flags?: Flag[];
}

/** Every way of checking in ends in this one kind of mark. */
export function arrivalMark({ checkInId, round, evidence, flags = [], ...claim }: Claim): Mark {
  return {
    ...claim,
    kind: 'mark',
    basis: claim.method === 'code' || claim.method === 'photo' ? 'self' : 'scan',
    status: 'present',
    supersedes: [],
    checkIn: { id: checkInId, round, evidenceHash: saltedHash(evidence), flags },
    evidence,
  };
}

export function review(arrivals: readonly Arrival[], decision: 'accept' | 'reject'): Action {
  return (desk) =>
    arrivals.map(({ mark }) => {
      const earlier = desk.roll.entries.filter((entry) => entry.kind === 'review' && entry.markId === mark.id);

      return { ...header(desk, earlier), kind: 'review', personId: mark.personId, markId: mark.id, decision };
    });
}
