import type { Status } from '#core/status';
import type { Attendance, ClassReport, Points } from './contracts';

export const DEFAULT_POINTS: Points = {
  present: 1,
  late: 1,
  'very-late': 0,
  absent: 0,
  excused: null,
  exempt: null,
  'not-applicable': null,
};

/** Moodle gives 2, 1, 1 and 0 points, and has no other statuses. */
export const MOODLE_POINTS: Points = { ...DEFAULT_POINTS, late: 0.5, 'very-late': 0.5, excused: 0.5 };

/** Points as whole hundredths, so that sums are exact. Null where the session doesn't count. */
export function hundredthsFor(status: Status | null, points: Points): number | null {
  const earned = status && points[status];

  return earned === null ? null : Math.round(earned * 100);
}

/** What a session gave, in hundredths, out of how many sessions or hours. Null where it doesn't count. */
export type Score = { earned: number; possible: number } | null;

/** Being unmarked isn't being absent, so it is left out: closing the roll is what decides it. */
export function scoresOf(
  { sessions, points }: Pick<ClassReport, 'sessions' | 'points'>,
  { statuses, hours, makeUps }: Pick<Attendance, 'statuses' | 'hours' | 'makeUps'>,
): Score[] {
  return sessions.map(({ id, hours: possible }, index) => {
    const makeUp = makeUps.find(({ missedId, visitId }) => id === missedId || id === visitId);
    const own = statuses[index] ?? null;

    // The visit scores in the place of the session that it makes up for.
    const hundredths = own && makeUp?.visitId !== id ? hundredthsFor(makeUp?.status ?? own, points) : null;
    const visit = makeUp && sessions.find((session) => session.id === makeUp.visitId);
    const attended = Math.min(hours[makeUp?.visitId ?? id] ?? visit?.hours ?? possible, possible);

    return hundredths === null ? null : { earned: hundredths * attended, possible };
  });
}

export function totalOf(scores: readonly Score[]): NonNullable<Score> {
  const total = { earned: 0, possible: 0 };

  for (const score of scores) {
    total.earned += score?.earned ?? 0;
    total.possible += score?.possible ?? 0;
  }

  return total;
}

export function percentOf(scores: readonly Score[]): number | null {
  const { earned, possible } = totalOf(scores);

  return possible > 0 ? earned / possible : null;
}
