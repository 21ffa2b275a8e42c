import { type Actor, BURSARS, hasRole, OFFICE, REGISTRARS, requireRole } from '#core/actor';
import { byId, groupBy, unique } from '#core/collections';
import { actorNames } from '#features/accounts/server';
import { currencyAt } from '#features/fees/server';
import { peopleByIds } from '#features/people/server';
import type { Context } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import { type DocumentRequest, nextStates, paperworkProblem, type RequestState } from '../domain';

export type RequestRow = Tables['documentRequests'];

type Listing = Promise<{ currency: string; requests: DocumentRequest[] }>;

export function mayReadFile(actor: Actor, { personId }: RequestRow): boolean {
  return actor.id === personId || hasRole(actor, REGISTRARS);
}

/** Finance reaches those that have a fee. */
export async function requestInReach({ db }: Context, actor: Actor, id: string): Promise<RequestRow> {
  const row = await db
    .selectFrom('documentRequests')
    .selectAll()
    .where((one) => one.and({ id, siteId: actor.site.id }))
    .executeTakeFirst();
  if (!row || !(mayReadFile(actor, row) || (hasRole(actor, BURSARS) && Number(row.fee) > 0)))
    throw paperworkProblem('document-request-not-found');

  return { ...row, fee: Number(row.fee) };
}

/** An administrator can stand in for the registrar, but doesn't thereby see the details. */
async function describe(context: Context, actor: Actor, rows: readonly RequestRow[]): Listing {
  const { db } = context;
  const ids = rows.map(({ id }) => id);
  const steps = await inBatches(ids, (batch) =>
    db
      .selectFrom('requestSteps')
      .selectAll()
      .where('requestId', 'in', batch)
      .orderBy('takenAt')
      .orderBy('id')
      .execute(),
  );
  const issued = await inBatches(ids, (batch) =>
    db.selectFrom('issuedDocuments').select('requestId as id').where('requestId', 'in', batch).execute(),
  );
  const [stepsOf, files, names] = [
    groupBy(steps, ({ requestId }) => requestId),
    byId(issued),
    await actorNames(context, unique(steps.map(({ takenBy }) => takenBy))),
  ];
  const people = byId(
    await peopleByIds(
      context,
      actor,
      rows.map(({ personId }) => personId),
    ),
  );

  const requests = rows.map((row) => ({
    ...{
      ...row,
      fee: Number(row.fee),
      person: people.get(row.personId) as DocumentRequest['person'],
      next: nextStates(actor, row),
    },
    details: actor.id === row.personId || hasRole(actor, ['registrar']) ? row.details : null,
    hasFile: files.has(row.id) && mayReadFile(actor, row),
    steps: (stepsOf.get(row.id) ?? []).map((step) => ({
      ...step,
      at: step.takenAt,
      by: names.get(step.takenBy) ?? '',
    })),
  }));

  return { requests, currency: await currencyAt(context, actor.site.id) };
}

/** Latest first. */
export async function listRequestsOf(context: Context, actor: Actor, personId: string): Listing {
  if (personId !== actor.id) requireRole(actor, REGISTRARS);

  return describe(
    context,
    actor,
    await context.db
      .selectFrom('documentRequests')
      .selectAll()
      .where((row) => row.and({ personId, siteId: actor.site.id }))
      .orderBy('id', 'desc')
      .execute(),
  );
}

export async function listQueue(context: Context, actor: Actor): Listing {
  requireRole(actor, OFFICE);

  const states: RequestState[] = [
    ...(hasRole(actor, BURSARS) ? (['finance'] as const) : []),
    ...(hasRole(actor, REGISTRARS) ? (['registrar', 'ready'] as const) : []),
  ];

  return describe(
    context,
    actor,
    await context.db
      .selectFrom('documentRequests')
      .selectAll()
      .where('siteId', '=', actor.site.id)
      .where('state', 'in', states)
      .orderBy('id')
      .execute(),
  );
}
