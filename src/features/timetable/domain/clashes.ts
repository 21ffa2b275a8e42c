import { compareText, groupBy } from '#core/collections';
import { fold } from '#core/text';
import type { ClockTime } from '#core/time';
import { inTimeOrder } from './periods';
import type { Clash, Slot } from './shapes';

/** A slot with the times of its period and what its class brings to it. */
export interface Lesson extends Slot {
  starts: ClockTime;
  ends: ClockTime;
  homeGroupId: string;
  homeGroup: string;
  subject: string;
  teachers: { id: string; name: string }[];
}

interface Claim extends Pick<Clash, 'kind' | 'name'> {
  key: string;
  starts: ClockTime;
  lesson: Lesson;
}

function claimsOf(lesson: Lesson): Claim[] {
  const claim = (kind: Clash['kind'], id: string, name: string): Claim => ({
    kind,
    name,
    key: `${lesson.weekday} ${kind} ${id}`,
    starts: lesson.starts,
    lesson,
  });

  return [
    claim('homeGroup', lesson.homeGroupId, lesson.homeGroup),
    ...lesson.teachers.map(({ id, name }) => claim('teacher', id, name)),
    ...(lesson.room ? [claim('room', fold(lesson.room), lesson.room)] : []),
  ];
}

/** Runs rather than pairs, so that a file with one room for every lesson gives a list of bearable length. */
function overlappingRuns(claims: readonly Claim[]): Claim[][] {
  const runs: Claim[][] = [];
  let busyUntil = '';

  for (const claim of inTimeOrder(claims)) {
    if (claim.starts >= busyUntil) runs.push([]);
    runs.at(-1)?.push(claim);
    if (claim.lesson.ends > busyUntil) busyUntil = claim.lesson.ends;
  }

  return runs.filter((run) => run.length > 1);
}

function clashOf(run: Claim[]): Clash {
  const [{ kind, name, lesson }] = run as [Claim];
  const lessons = run.map(({ lesson: { id, homeGroupId, homeGroup, subject, starts, ends } }) => ({
    id,
    homeGroupId,
    homeGroup,
    subject,
    starts,
    ends,
  }));

  return { kind, name, weekday: lesson.weekday, lessons };
}

/** It goes by the clock and not by period numbers, so it sees across shifts. */
export function findClashes(lessons: readonly Lesson[]): Clash[] {
  const whenOf = (clash: Clash): string => `${clash.weekday} ${clash.lessons[0]?.starts} ${clash.kind} ${clash.name}`;

  return [...groupBy(lessons.flatMap(claimsOf), (claim) => claim.key).values()]
    .flatMap(overlappingRuns)
    .map(clashOf)
    .sort((a, b) => compareText(whenOf(a), whenOf(b)));
}
