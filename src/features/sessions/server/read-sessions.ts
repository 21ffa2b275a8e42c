import { type Actor, isStaff } from '#core/actor';
import { managesClass, requireClass } from '#features/classes/server';
import type { Context } from '#platform/server/context';
import { type SessionWithRoll, sessionProblem } from '../domain';
import { coverEnds, coversBy } from './covers';
import { freeDaysOf } from './free-days';
import { type SessionRow, sessionRowById, sessionsOf, toSession } from './store';

export async function listSessions(context: Context, actor: Actor, classId: string): Promise<SessionWithRoll[]> {
  await requireClass(context, actor, classId, 'view');

  return sessionsOf(context, actor, classId);
}

export async function managedSessionRow(context: Context, actor: Actor, id: string): Promise<SessionRow> {
  const row = await sessionRowById(context, id);
  const isManaged = row && (await managesClass(context, actor, row.classId));
  if (!isManaged) throw sessionProblem('session-not-found');

  return row;
}

/** Or one that the actor covers. */
export async function managedSession(context: Context, actor: Actor, id: string): Promise<SessionWithRoll> {
  const isCovered = isStaff(actor) && (await coversBy(context, [actor.id])).has(`${id} ${actor.id}`);
  const covered = isCovered && (await sessionRowById(context, id));
  const row = covered && context.now() <= coverEnds(covered) ? covered : await managedSessionRow(context, actor, id);

  return toSession(row, await freeDaysOf(context, actor, row.classId));
}
