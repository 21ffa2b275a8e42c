import type { Requirement } from '#features/classes/domain';
import type { Outlook } from './contracts';
import { type Score, totalOf } from './score';

/** Free absences count as attended, and so come on top of what the percentage allows. It works in whole hundredths. */
export function outlookOf(
  scores: readonly Score[],
  remaining: number,
  { requiredPercent, freeAbsences }: Requirement,
): Outlook {
  const { earned, possible } = totalOf(scores);
  const total = possible + remaining;
  const lost = possible * 100 - earned;
  const credited = earned + Math.min(lost, freeAbsences * 100);
  const allowed = total * (100 - (requiredPercent ?? 100)) + freeAbsences * 100;
  const asksSomething = requiredPercent !== null || freeAbsences > 0;

  return {
    soFar: possible > 0 ? credited / possible : null,
    wholeCourse: total > 0 ? credited / total : null,
    best: total > 0 ? (credited + remaining * 100) / total : null,
    remaining,
    mayMiss: asksSomething ? Math.max(0, Math.min(remaining, Math.floor((allowed - lost) / 100))) : null,
  };
}
