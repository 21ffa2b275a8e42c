import { type Actor, ORGANISERS, requireRole } from '#core/actor';
import { eventsTopic, selectEvents } from '#features/events/server';
import { appendOwn } from '#features/ledger/server';
import { type Details, isComplete, participantProblem } from '#features/participants/domain';
import { detailColumns, fillInDetails } from '#features/participants/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { doorProblem } from '../domain';

async function managedAdmission(
  context: Context,
  actor: Actor,
  id: string,
): Promise<{ sessionId: string; participantId: string; eventId: string }> {
  const row = await context.db
    .selectFrom('admissions')
    .innerJoin('sittings', 'sittings.sessionId', 'admissions.sessionId')
    .select(['admissions.sessionId', 'participantId', 'eventId'])
    .where('id', '=', id)
    .where('counts', '=', 1)
    .where('eventId', 'in', selectEvents(context, actor, 'manage').clearSelect().select('events.id'))
    .executeTakeFirst();
  if (!row) throw doorProblem('admission-not-found');

  return row;
}

export function saveDetails(context: Context, actor: Actor, admissionId: string, details: Details): Promise<void> {
  return transaction(context, async (context) => {
    const { participantId } = await managedAdmission(context, actor, admissionId);
    const { numUpdatedRows } = await context.db
      .updateTable('participants')
      .set({ ...detailColumns(details), ...(isComplete(details) && { lookupDueAt: null }) })
      .where('id', '=', participantId)
      .where('consentedAt', 'is not', null)
      .executeTakeFirstOrThrow();

    if (!numUpdatedRows) throw doorProblem('participant-anonymous');
  });
}

/** It names all of the person's admissions to the sitting. They can be admitted again. */
export function withdraw(context: Context, actor: Actor, admissionId: string): Promise<void> {
  return transaction(context, async (context) => {
    const { db } = context;
    const { sessionId, participantId, eventId } = await managedAdmission(context, actor, admissionId);
    const rows = await db
      .updateTable('admissions')
      .set({ counts: 0 })
      .where((row) => row.and({ sessionId, participantId }))
      .returning('id')
      .execute();
    const supersedes = rows.map(({ id }) => id).sort();

    await appendOwn(context, actor, { id: newId(), kind: 'withdrawal', sessionId, supersedes });
    await db
      .updateTable('sittings')
      .set((row) => ({ admitted: row('admitted', '-', 1) }))
      .where('sessionId', '=', sessionId)
      .execute();
    await db
      .deleteFrom('certificates')
      .where((row) => row.and({ eventId, participantId }))
      .execute();
    context.live.announce(eventsTopic(actor.site.id));
  });
}

export async function lookUpNow(context: Context, actor: Actor): Promise<{ asked: number }> {
  requireRole(actor, ORGANISERS);

  // The rest is left to the job, so that the screen gets its answer.
  const run = await fillInDetails(context, actor.site.id, { isUrgent: true, signal: AbortSignal.timeout(10_000) });
  if (!run || run.failure) throw run?.failure ?? participantProblem('identity-service-unset');

  return run;
}
