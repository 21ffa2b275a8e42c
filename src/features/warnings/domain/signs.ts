import { type Attendance, type ClassReport, percentOf, type ReportSession, scoresOf } from '#features/reports/domain';
import type { WarningRules } from './contracts';

export const WARNING_KINDS = ['below', 'in-a-row', 'falling'] as const;
export type WarningKind = (typeof WARNING_KINDS)[number];

export const DEFAULT_WARNING_RULES: WarningRules = {
  belowPercent: null,
  runLength: 3,
  fallPoints: 40,
  sameDayNotices: true,
};

/** Fewer sessions than this say too little for a percentage. A trend compares the last of them with all before. */
const ENOUGH_SESSIONS = 6;

export interface Sign {
  kind: WarningKind;
  /** The percentage, the number in a row, or the points fallen. */
  figure: number;
  /** Those that cost attendance. */
  sessions: ReportSession[];
}

/** What is worrying now. Excused sessions neither count nor break a run. */
export function signsOf(
  report: Pick<ClassReport, 'class' | 'sessions' | 'points'>,
  attendance: Attendance,
  rules: WarningRules,
): Sign[] {
  const scores = scoresOf(report, attendance);
  const counted = report.sessions.flatMap((session, index) => {
    const score = scores[index];

    return score ? { session, score, isAbsent: attendance.statuses[index] === 'absent' && score.earned === 0 } : [];
  });
  const percentIn = (part: typeof counted): number => percentOf(part.map(({ score }) => score)) ?? 100;
  const missedIn = (part: typeof counted): ReportSession[] =>
    part.filter(({ score }) => score.earned < score.possible * 100).map(({ session }) => session);

  const signs: Sign[] = [];

  const soFar = attendance.outlook.soFar ?? 100;
  const least = Math.max(rules.belowPercent ?? 0, report.class.requiredPercent ?? 0);
  if (counted.length >= ENOUGH_SESSIONS && soFar < least)
    signs.push({ kind: 'below', figure: Math.floor(soFar), sessions: missedIn(counted) });

  const run = counted.slice(counted.findLastIndex(({ isAbsent }) => !isAbsent) + 1);
  if (run.length >= (rules.runLength ?? Infinity))
    signs.push({ kind: 'in-a-row', figure: run.length, sessions: missedIn(run) });

  const [earlier, recent] = [counted.slice(0, -ENOUGH_SESSIONS), counted.slice(-ENOUGH_SESSIONS)];
  const fall = Math.round(percentIn(earlier) - percentIn(recent));
  if (earlier.length >= ENOUGH_SESSIONS && fall >= (rules.fallPoints ?? Infinity))
    signs.push({ kind: 'falling', figure: fall, sessions: missedIn(recent) });

  return signs;
}
