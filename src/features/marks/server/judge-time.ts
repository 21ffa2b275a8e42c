import { type Actor, isAdministrator, isSupervisor } from '#core/actor';
import type { SessionState } from '#features/sessions/server';
import { editableUntil, happenedAt, markProblem, needsReason, type Statement } from '../domain';
import type { Facts } from './facts';

export const DELIVERED_LATE = 'delivered-late';

/** A note changes no status, a check-in has a window of its own, and an administrator's program or import may mark any session. */
export function isTimed(actor: Actor, statement: Statement): boolean {
  if (statement.kind !== 'mark') return statement.kind !== 'note';

  return statement.basis !== 'self' && !(['api', 'import'].includes(statement.method) && isAdministrator(actor));
}

/** Throws if the time for changes forbids the statement, and otherwise returns its flags. */
export function judgeTime(statement: Statement, session: SessionState, facts: Facts): string[] {
  if (session.publishedAt && statement.kind !== 'note') throw markProblem('session-published');

  const { actor, now } = facts;
  const rules = facts.rules.get(actor.site.id);
  const until = rules && editableUntil(session, rules);
  if (!until || now <= until || !isTimed(actor, statement)) return [];

  const at = happenedAt({ ...statement, receivedAt: now });
  if (isSupervisor(actor) && statement.note) return [];

  if (at > until) {
    if (!isSupervisor(actor)) throw markProblem('edit-time-over');
    if (needsReason(statement)) throw markProblem('reason-required');

    return [];
  }

  // What a restore lost is sent again long after it was first delivered.
  const mayBeResent = [at, until].some((moment) => facts.mayBeLost(actor.site.id, moment));
  if (!rules.acceptsDelayed && !mayBeResent) throw markProblem('delivered-too-late');

  return [DELIVERED_LATE];
}
