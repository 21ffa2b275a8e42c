import { groupBy } from '#core/collections';
import { isAttending } from '#core/status';
import type { ClockTime, Instant } from '#core/time';
import { wallClockAt } from '#core/time';
import type { Member } from '#features/classes/domain';
import { groupOn, isExpected } from '#features/classes/domain';
import { groupsOf, membersOf } from '#features/classes/server';
import type { Standing } from '#features/marks/domain';
import { decideRoll, happenedAt } from '#features/marks/domain';
import { readEntries } from '#features/marks/server';
import type { SessionRow } from '#features/sessions/server';
import { sessionRowsOf } from '#features/sessions/server';
import type { Context } from '#platform/server/context';
import type { Attendee } from '../domain';
import { rowOf } from '../domain';
import type { Numbers } from './numbers';
import { giveNumbers, numbersOf } from './numbers';

/** Without an entry or an exit of their own, someone who attended was there from the start or to the end. */
function timesOf({ startsAt, endsAt, zone }: SessionRow, standing: Standing | undefined): Attendee['times'] {
  if (!standing || !isAttending(standing.status)) return undefined;

  const [[stay], arrival] = [standing.stays, standing.arrivals.find(({ counts }) => counts)];
  const clock = (instant: Instant): ClockTime => wallClockAt(instant, zone).time;

  return [clock(stay?.enteredAt ?? (arrival ? happenedAt(arrival.mark) : startsAt)), clock(stay?.leftAt ?? endsAt)];
}

/** Groups count from 0 in the order of their names, each group's sessions from 1 in the order of time, and students from 1. */
async function numberAll(
  context: Context,
  classId: string,
  sessions: readonly SessionRow[],
  members: readonly Member[],
): Promise<Numbers> {
  const numbers = await numbersOf(context, classId);

  await giveNumbers(context, classId, numbers, await groupsOf(context, classId), 0);
  await giveNumbers(context, classId, numbers, members, 1);
  for (const ofGroup of groupBy(sessions, ({ groupId }) => groupId).values())
    await giveNumbers(
      context,
      classId,
      numbers,
      ofGroup.filter(({ id, held }) => held || numbers.has(id)),
      1,
    );

  return numbers;
}

/** Inside a transaction: the rows of one session that was held, or of all. There is one for each member of its group and each visitor. */
export async function sessionRows(context: Context, classId: string, onlyId?: string): Promise<string[]> {
  const [sessions, members] = [await sessionRowsOf(context, classId), await membersOf(context, classId)];
  const numbers = await numberAll(context, classId, sessions, members);
  const rows: string[][] = [];

  for (const session of sessions.filter(({ id, held }) => held && id === (onlyId ?? id))) {
    const { standings } = decideRoll(await readEntries(context, { classId, sessionIds: [session.id] }));
    const numbered = { ...session, group: numbers.get(session.groupId ?? ''), number: numbers.get(session.id) ?? 0 };

    const attendees = members
      .filter((member) => isExpected(member, session) || isAttending(standings.get(member.id)?.status))
      .map((member) => ({
        group: numbers.get(groupOn(member, session.day) ?? ''),
        number: numbers.get(member.id) ?? 0,
        document: member.externalId ?? '',
        times: timesOf(session, standings.get(member.id)),
      }));
    rows.push(attendees.sort((a, b) => a.number - b.number).map((attendee) => rowOf(numbered, attendee)));
  }

  return rows.flat();
}
