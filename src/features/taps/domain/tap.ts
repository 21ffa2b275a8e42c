import { isAttending } from '#core/status';
import { minutesBetween } from '#core/time';
import { arrivalMark, beginCheckIn, hasArrived } from '#features/check-in/domain';
import { decideRoll, happenedAt, type RollRules } from '#features/marks/domain';
import { comingWindow, methodProblem, type Policy } from '#features/methods/domain';
import { type Action, about, type Desk, leave, reopenRoll } from '#features/roll/domain';

/** Someone who isn't sure that their tap was taken taps again, and hasn't left. */
const SHORTEST_STAY_MINUTES = 1;

/** A check-in that offers students no way of their own. Everyone is absent until they tap. */
export function beginTaps(personIds: readonly string[], policy: Policy, { offersLate }: RollRules): Action {
  const { room: _room, ...terms } = policy;
  const lateness = offersLate ? {} : { lateAfterMinutes: null, veryLateAfterMinutes: null };
  const begin = beginCheckIn(personIds, { ...terms, ...lateness, methods: [], radiusMetres: null, rounds: null });

  return (desk) => {
    const reopening = desk.roll.state === 'closed' ? reopenRoll(desk) : [];

    return [...reopening, ...begin({ ...desk, roll: decideRoll([...desk.roll.entries, ...reopening]) })];
  };
}

export type TapMeaning = 'entry' | 'again' | 'exit' | 'gone';

export function meaningOfTap(
  { roll, at }: Pick<Desk, 'roll' | 'at'>,
  personId: string,
  recordsExits: boolean,
): TapMeaning {
  const { arrivals = [], stays = [], marked } = roll.standings.get(personId) ?? {};
  const [checkIn] = roll.checkIns;
  const round = comingWindow(checkIn, at)?.round ?? null;
  if (checkIn && round !== null) return hasArrived(roll, personId, checkIn, round) ? 'again' : 'entry';

  const arrival = arrivals.findLast(({ counts }) => counts);
  if (!arrival || marked === 'absent') return 'entry';
  if (stays[0]?.leftAt) return 'gone';

  const hasStayed = minutesBetween(happenedAt(arrival.mark), at) >= SHORTEST_STAY_MINUTES;
  return recordsExits && hasStayed && isAttending(marked) ? 'exit' : 'again';
}

interface Tap {
  personId: string;
  card: string;
  salt: string;
  recordsExits: boolean;
}

/** Cards count in whichever check-in is open, so they can be used beside codes and passes. Leaving needs none. */
export function tapCard({ personId, card, salt, recordsExits }: Tap): Action {
  return about(personId, (desk) => {
    const { session, roll, at, staffId } = desk;
    const meaning = meaningOfTap(desk, personId, recordsExits);
    if (meaning !== 'entry') return meaning === 'exit' ? leave(personId)(desk) : [];

    const [checkIn] = roll.checkIns;
    const window = comingWindow(checkIn, at);
    if (!checkIn || !window?.isOpen) throw methodProblem(window ? 'round-closed' : 'check-in-closed');

    const claim = { id: desk.newId(), sessionId: session.id, personId, at, staffId, checkInId: checkIn.id };
    return [arrivalMark({ ...claim, round: window.round, method: 'card', evidence: { salt, card } })];
  });
}
