import { isAttending } from '#core/status';
import type { Instant } from '#core/time';
import { happenedAt, isDefault, type Standing } from '#features/marks/domain';
import { type Action, about, mark, stay } from './actions';

interface Span {
  startsAt: Instant;
  endsAt: Instant;
}

/** A mark that was made after the session says nothing of when the person came. */
function entryAt(at: Instant, session: Span): Instant {
  return at < session.endsAt ? at : session.startsAt;
}

/** When someone came and left. Without an entry of its own, their mark is it; without an exit, the session's end is. */
export function timesOf(standing: Standing | undefined, session: Span): Span | undefined {
  const [winner] = standing?.marks ?? [];
  if (!winner || !isAttending(standing?.status)) return undefined;

  const { enteredAt, leftAt } = standing?.stays[0] ?? {};
  const markedAt = isDefault(winner) ? session.startsAt : entryAt(happenedAt(winner), session);

  return { startsAt: enteredAt ?? markedAt, endsAt: leftAt ?? session.endsAt };
}

export function nextAtDoor(standing: Standing | undefined): 'enter' | 'leave' | 'gone' {
  if (!isAttending(standing?.status)) return 'enter';

  return standing?.stays[0]?.leftAt ? 'gone' : 'leave';
}

export function enter(personId: string): Action {
  return about(personId, (desk) => [
    mark(desk, personId, 'present', 'hand'),
    stay(desk, personId, { enteredAt: entryAt(desk.at, desk.session), leftAt: null }),
  ]);
}

/** Does nothing for someone who hasn't come in. */
export function leave(personId: string): Action {
  return about(personId, (desk) => {
    const enteredAt = timesOf(desk.roll.standings.get(personId), desk.session)?.startsAt;
    const [, leftAt] = [enteredAt, desk.at, desk.session.endsAt].sort();

    return enteredAt
      ? [stay(desk, personId, { enteredAt, leftAt: leftAt && leftAt > enteredAt ? leftAt : enteredAt })]
      : [];
  });
}

export function setStay(personId: string, changes: Parameters<typeof stay>[2]): Action {
  return about(personId, (desk) => [stay(desk, personId, changes)]);
}
