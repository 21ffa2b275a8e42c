import { MINUTE } from '#core/time';
import { type Answer, type Attendee, attendRound } from './attend';

/** For the check-in to begin, or for someone who has stepped out to come back. */
export const SEARCH_MS = 15 * MINUTE;

/** What a student's one tap on "Join" began. It is kept on the device, so that a restart goes on with it. */
export interface Joining {
  /** When to listen next, and when to give up. */
  from: number;
  until: number;
}

/** Answers round after round, with the radio off between them. `onAnswer` is told what remains to be done. */
export async function attendRounds(
  attendee: Attendee,
  first: Joining,
  onAnswer: (answer: Answer, next?: Joining) => Promise<void>,
  signal: AbortSignal,
): Promise<'done' | 'not-found'> {
  for (let joining: Joining | undefined = first; joining && !signal.aborted; ) {
    await attendee.clock.sleep(joining.from - attendee.clock.now(), signal);
    const answer = await attendRound(attendee, joining.until, signal);
    if (!answer) return 'not-found';

    // Someone who misses a round may be back for the one after it.
    const { nextAt } = answer;
    joining =
      nextAt === null
        ? undefined
        : { from: nextAt, until: Math.max(first.until, 2 * nextAt - attendee.clock.now() + SEARCH_MS) };
    await onAnswer(answer, joining);
  }

  return 'done';
}
