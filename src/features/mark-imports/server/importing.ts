import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import type { Problem } from '#core/problem';
import type { Status } from '#core/status';
import { fold } from '#core/text';
import { addMinutes } from '#core/time';
import { ensureGroups, membersOf } from '#features/classes/server';
import type { RunCounts } from '#features/connections/domain';
import type { Person } from '#features/people/domain';
import { peopleByIds } from '#features/people/server';
import { sessionProblem } from '#features/sessions/domain';
import type { SessionRow } from '#features/sessions/server';
import { insertSessions, newSessionRow, timesFromInstants } from '#features/sessions/server';
import type { Context } from '#platform/server/context';
import type { Clocks, ListedSession, MarkImport, MarkImportOptions, StatusReader } from '../domain';
import { markImportProblem } from '../domain';

const USUAL_MINUTES = 60;

export interface WantedMark {
  row: number;
  session: SessionRow;
  person: Pick<Person, 'id' | 'name'>;
  status: Status;
  hours?: number;
}

/** One import into one class, inside its transaction. The readers add to it as they go. */
export interface Importing {
  context: Context;
  actor: Actor;
  classId: string;
  options: MarkImportOptions;
  clocks: Clocks;
  statuses: StatusReader;
  /** Those that aren't cancelled. */
  sessions: SessionRow[];
  marks: WantedMark[];
  counts: RunCounts;
  skipped: MarkImport['skipped'];
}

export function skip({ skipped }: Importing, row: number, { reason }: Problem): void {
  skipped.push({ row, reason });
}

/** Of sessions that begin together for one group, `turn` says which is meant. */
type Wanted = ListedSession & { turn?: number };

/**
 * Returns one for each, whether it was added now or was there at that time for that group. With `byOwnClock` a time is
 * compared with each session's own, whatever its zone, as Adsum exports it.
 */
export async function ensureSessions(
  importing: Importing,
  listed: readonly Wanted[],
  byOwnClock = false,
): Promise<SessionRow[]> {
  const { context, actor, classId, options, sessions, counts, clocks } = importing;
  const groupIds = await ensureGroups(
    context,
    actor,
    classId,
    listed.flatMap(({ group }) => group || []),
  );
  const keyOf = ({ groupId, startsAt, day, time }: SessionRow): string =>
    `${groupId} ${byOwnClock ? day + time : startsAt.slice(0, 16)}`;
  const known = groupBy(sessions, keyOf);
  const added: SessionRow[] = [];

  const rows = listed.map(
    ({ startsAt, endsAt = addMinutes(startsAt, options.minutes ?? USUAL_MINUTES), group, topic, turn = 0 }) => {
      const times = timesFromInstants(startsAt, endsAt, byOwnClock ? clocks.zone : actor.site.zone);
      const fresh = newSessionRow({ classId, groupId: groupIds.get(fold(group)) ?? null, topic, ...times });
      const alike = known.get(keyOf(fresh)) ?? [];
      if (alike[turn]) return alike[turn];

      known.set(keyOf(fresh), [...alike, fresh]);
      added.push(fresh);

      return fresh;
    },
  );

  await insertSessions(context, added);
  sessions.push(...added);
  if (added.length > 0) counts.sessions = (counts.sessions ?? 0) + added.length;

  return rows;
}

/** The one that was chosen, or else the one that fits the file best. Groups that meet at once leave that to a person. */
export function sessionMeant(
  { options: { session }, sessions }: Importing,
  fitOf: (row: SessionRow) => number,
): SessionRow | undefined {
  const isChosen = ({ id, day, time }: SessionRow): number => Number(id === session || `${day}T${time}` === session);
  const [best, next] = sessions
    .map((row) => ({ row, fit: (session ? isChosen : fitOf)(row) }))
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit);

  if (session && !best) throw sessionProblem('session-not-found');
  if (next && next.fit === best?.fit) throw markImportProblem('marks-need-session');

  return best?.row;
}

/** Everyone who is or was in the class. */
export async function peopleOf({ context, actor, classId }: Importing): Promise<Person[]> {
  return peopleByIds(
    context,
    actor,
    (await membersOf(context, classId)).map(({ id }) => id),
  );
}
