import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import type { Status } from '#core/status';
import { addDays } from '#core/time';
import { classProblem, groupOn, isExpected, isInClassOn, type Member, overlap } from '#features/classes/domain';
import { type ClassRow, findClassByCode, managesClass, membersOf, requireGroup } from '#features/classes/server';
import { readHours, readStatuses } from '#features/marks/server';
import { hoursOf, takesPlace } from '#features/sessions/domain';
import { sessionsOf } from '#features/sessions/server';
import { requireDaysInOrder } from '#features/sites/domain';
import type { Context } from '#platform/server/context';
import {
  type ClassReport,
  makeUpsOf,
  outlookOf,
  percentOf,
  type ReportFilter,
  type ReportSession,
  scoresOf,
} from '../domain';
import { pointsFor } from './points';

export async function classByCode(
  context: Context,
  actor: Actor,
  code: string,
  right: 'manage' | 'view',
): Promise<ClassRow> {
  const row = await findClassByCode(context, actor, code, right);
  if (!row) throw classProblem('class-code-not-found', { code });

  return row;
}

/** Every session that takes place. */
async function allSessions(
  context: Context,
  actor: Actor,
  { id: classId, hourMinutes }: ClassRow,
  isSettled = false,
): Promise<ReportSession[]> {
  return (await sessionsOf(context, actor, classId))
    .filter((session) => takesPlace(session, session.held))
    .map(({ id, day, zone, startsAt, endsAt, groupId, topic, type, held, roll }) => ({
      ...{ id, day, zone, startsAt, endsAt, groupId, topic, type },
      held: held && (!isSettled || roll === 'closed' || endsAt <= context.now()),
      hours: hoursOf({ startsAt, endsAt }, hourMinutes),
    }));
}

async function filtered(
  context: Context,
  classId: string,
  sessions: readonly ReportSession[],
  { from, to, groupId, type }: ReportFilter,
): Promise<ReportSession[]> {
  requireDaysInOrder(from ?? null, to ?? null);
  await requireGroup(context, classId, groupId ?? null);

  return sessions
    .filter(({ day }) => (!from || day >= from) && (!to || day < to))
    .filter((session) => !groupId || !session.groupId || session.groupId === groupId)
    .filter((session) => !type || session.type === type);
}

export async function reportSessions(
  context: Context,
  actor: Actor,
  row: ClassRow,
  filter: ReportFilter,
): Promise<ReportSession[]> {
  return filtered(context, row.id, await allSessions(context, actor, row), filter);
}

function isListed({ enrolments }: Member, { from, to, groupId }: ReportFilter): boolean {
  const span = { firstDay: from ?? null, lastDay: to ? addDays(to, -1) : null };

  return enrolments.some((enrolment) => enrolment.groupId === (groupId ?? null) && overlap(enrolment, span));
}

interface Narrowing {
  personId?: string;
  /** Leaves out the marks of rolls that are still going on. */
  isSettled?: boolean;
}

/** For the whole class, or for one of its members. The caller has checked rights. */
export async function buildReport(
  context: Context,
  actor: Actor,
  row: ClassRow,
  filter: ReportFilter & Narrowing,
): Promise<ClassReport> {
  const { id, code, name, requiredPercent, freeAbsences, hourMinutes } = row;
  const { personId, groupId } = filter;
  const all = await allSessions(context, actor, row, filter.isSettled);
  const sessions = await filtered(context, id, all, filter);
  const members = (await membersOf(context, id, personId ? [personId] : undefined)).filter((one) =>
    isListed(one, filter),
  );
  const { points } = await pointsFor(context, actor, id);
  const marked = await readStatuses(context, id, personId);
  const partial = groupBy(hourMinutes ? await readHours(context, id) : [], (one) => one.personId);

  const now = context.now();
  const coming = sessions.filter(({ endsAt }) => endsAt > now);
  const ofGroups = all.filter((session) => session.groupId && session.held);

  const people = members.map((member) => {
    const { enrolments: _, ...person } = member;
    const statusIn = ({ id, day }: ReportSession): Status | null =>
      (isInClassOn(member, day) && marked.get(id)?.[member.id]) || null;

    // A mark stays with its owner whatever group they move to, so only the group filter looks at groups.
    const statuses = sessions.map((session) =>
      session.held && (!groupId || groupOn(member, session.day) === groupId) ? statusIn(session) : null,
    );
    const hours = Object.fromEntries((partial.get(member.id) ?? []).map((one) => [one.sessionId, one.hours]));
    const attendance = { statuses, hours, makeUps: makeUpsOf(member, ofGroups, statusIn) };

    const scores = scoresOf({ sessions, points }, attendance);
    const remaining = coming.reduce(
      (sum, session) => sum + (isExpected(member, session) && !statusIn(session) ? session.hours : 0),
      0,
    );

    return { ...person, ...attendance, percent: percentOf(scores), outlook: outlookOf(scores, remaining, row) };
  });

  return {
    class: { id, code, name, requiredPercent, freeAbsences, countsHours: hourMinutes !== null },
    points,
    sessions,
    people,
  };
}

export async function classReport(
  context: Context,
  actor: Actor,
  code: string,
  filter: ReportFilter,
): Promise<ClassReport> {
  const row = await classByCode(context, actor, code, 'view');
  const seesAll = await managesClass(context, actor, row.id);

  return buildReport(context, actor, row, { ...filter, personId: seesAll ? undefined : actor.id });
}
